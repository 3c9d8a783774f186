VERSION = "0.3.0"
RECORD_FORMAT = 1
PACKAGE_FORMAT = 1

# The attachments of a package, beside its inputs.
RECORD_NAME = "record.json"
MANIFEST_NAME = "manifest.json"
