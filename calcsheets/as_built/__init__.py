"""A wall laid out once, on its cells and courses: grout, bars, dowels and connectors, each in its place.

Plain geometry, in inches from the wall's bottom left corner. Checks, weight, schedules and drawings all read it.
"""
