namespace Algebra.Rendering;

/// <summary>The width that lines keep to, which may be infinite, and their place within it.</summary>
internal readonly record struct Measure(float Width, LineAlignment Alignment)
{
    /// <summary>TeX's <c>\qquad</c>: the least space before a tag.</summary>
    public const float TagGap = 2;

    public static Measure Unbounded => new(float.PositiveInfinity, LineAlignment.Left);

    /// <summary>Whether the lines are aligned with the widest of them, and not within the whole width.</summary>
    public bool IsTight { get; init; }

    /// <summary>
    /// Where a formula starts, and how wide the whole is, when a margin on the right is kept for tags. As in amsmath, a
    /// centred formula stays in the middle of the whole measure until it would run into that margin.
    /// </summary>
    public (float Indent, float Width) PlaceBesideTag(float formulaWidth, float margin)
    {
        var whole = float.IsFinite(Width) ? Math.Max(Width, formulaWidth + margin) : formulaWidth + margin;
        var room = whole - margin - formulaWidth;
        return Alignment switch
        {
            LineAlignment.Center => (Math.Min(room, (whole - formulaWidth) / 2), whole),
            LineAlignment.Right => (room, whole),
            _ => (0, whole),
        };
    }
}
