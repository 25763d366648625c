using Algebra.Parsing;

namespace Algebra.Rendering;

/// <summary>Whether a line may end after an item. From <see cref="Anywhere"/> on, each is preferred to the one before.</summary>
internal enum LineBreak : byte
{
    /// <summary>Only with <see cref="RenderOptions.BreakAnywhere"/>.</summary>
    Anywhere,

    /// <summary>After a comma or a space in math, when the line has no better place.</summary>
    Reluctant,

    Allowed,
    Forced,
    Forbidden,
}

/// <summary>A box or a space in a row that is being built.</summary>
internal struct RowItem(Box? box, LayoutContext context)
{
    public Box? Box { get; set; } = box;

    public LayoutContext Context { get; } = context;

    /// <summary>The class of an atom that is still to be spaced. Null for all else.</summary>
    public AtomClass? Class { get; set; }

    /// <summary>The space between atoms before it, which vanishes at the start of a line.</summary>
    public float Glue { get; set; }

    /// <summary>The space after the box, or in its place. For a forced break it is the extra space below the line.</summary>
    public float Kern { get; set; }

    public LineBreak Break { get; set; }

    /// <summary>Whether it starts with a character of the math font, before which an italic correction is due.</summary>
    public bool IsCharacter { get; set; }

    /// <summary>How many places later it is read than drawn: not 0 only in right-to-left text.</summary>
    public int ReadingOffset { get; set; }

    public readonly float Advance => Break == LineBreak.Forced ? 0 : Glue + (Box?.Width ?? 0) + Kern;

    public readonly bool IsWordSpace => Box is null && Kern > 0 && Break == LineBreak.Allowed;
}
