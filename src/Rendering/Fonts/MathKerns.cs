namespace Algebra.Rendering;

/// <summary>The corners of a glyph, in the order of a MathKernInfoRecord.</summary>
internal enum GlyphCorner
{
    TopRight,
    TopLeft,
    BottomRight,
    BottomLeft,
}

/// <summary>The staircases at a glyph's corners that let a script tuck in.</summary>
internal sealed class MathKerns(OpenTypeFont font, FontTable[] corners)
{
    /// <summary>The kern at a height above the baseline, both in em.</summary>
    public float At(GlyphCorner corner, float height)
    {
        var table = corners[(int)corner];
        int count = table.Unsigned(0), step = 0;
        while (step < count && font.ToEm(table.Signed(2 + (step * 4))) <= height)
            step++;
        return font.ToEm(table.Signed(2 + ((count + step) * 4)));
    }
}
