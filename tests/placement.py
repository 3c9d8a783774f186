"""Reading what a wall's record says is placed in it."""


def placed(sheet, kind):
    return [part for part in sheet.placed if part.kind == kind]


def in_grout(sheet, part):
    """Whether there is grout behind all of it, tried on a grid."""
    xs, ys = ([low + (high - low) * (step + 0.5) / 12 for step in range(12)] for low, high in (part.x, part.y))
    grout = placed(sheet, "grout")
    return all(any(g.x[0] <= x <= g.x[1] and g.y[0] <= y <= g.y[1] for g in grout) for x in xs for y in ys)


def grouted_cells(sheet):
    """The column and course of each 8 in cell that has grout."""
    return {
        (column, course)
        for grout in placed(sheet, "grout")
        for column in range(round(grout.x[0] / 8), round(grout.x[1] / 8))
        for course in range(round(grout.y[0] / 8), round(grout.y[1] / 8))
    }
