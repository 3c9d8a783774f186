"""Beams: from one description of supports and loads, the formulas for moment, shear, deflection and reactions.

A formula is in the names of a sheet's steps. This package knows no masonry and writes no line.
"""
