"""TOML as its author laid it out: read whatever was pasted into it, and edited without moving anything."""
