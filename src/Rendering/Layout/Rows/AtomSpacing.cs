using Algebra.Parsing;

namespace Algebra.Rendering;

/// <summary>The space between atoms: rules 5, 6 and 20 of The TeXbook's Appendix G, and the table in its chapter 18.</summary>
internal static class AtomSpacing
{
    private const int ClassCount = 8;

    // In mu, by the left class and then the right one. A negative entry is a space that scripts leave out.
    private static ReadOnlySpan<sbyte> Spaces =>
    [
        0, 3, -4, -5, 0, 0, 0, -3,
        3, 3, 0, -5, 0, 0, 0, -3,
        -4, -4, 0, 0, -4, 0, 0, -4,
        -5, -5, 0, 0, -5, 0, 0, -5,
        0, 0, 0, 0, 0, 0, 0, 0,
        0, 3, -4, -5, 0, 0, 0, -3,
        -3, -3, 0, -3, -3, -3, -3, -3,
        -3, 3, -4, -5, -3, 0, -3, -3,
    ];

    /// <summary>
    /// Puts the spaces, italic corrections and places to break into a finished list, whose atoms then have no class.
    /// </summary>
    public static void Apply(Span<RowItem> items)
    {
        DemoteUnarySigns(items);
        var previous = -1;
        for (var i = 0; i < items.Length; i++)
        {
            if (items[i].Class is null)
                continue;
            if (previous >= 0)
                Separate(ref items[previous], ref items[i], areAdjacent: previous == i - 1);
            previous = i;
        }

        if (previous >= 0)
            items[previous].Class = null;
    }

    // A binary operation needs an operand on both sides.
    private static void DemoteUnarySigns(Span<RowItem> items)
    {
        var previous = -1;
        for (var i = 0; i < items.Length; i++)
        {
            if (items[i].Class is not { } current)
                continue;

            var left = previous < 0 ? null : items[previous].Class;
            if (current == AtomClass.Binary && left is not (AtomClass.Ordinary or AtomClass.Close or AtomClass.Inner))
                items[i].Class = AtomClass.Ordinary;
            else if (left == AtomClass.Binary && current is AtomClass.Relation or AtomClass.Close or AtomClass.Punctuation)
                items[previous].Class = AtomClass.Ordinary;
            previous = i;
        }

        if (previous >= 0 && items[previous].Class == AtomClass.Binary)
            items[previous].Class = AtomClass.Ordinary;
    }

    private static void Separate(ref RowItem left, ref RowItem right, bool areAdjacent)
    {
        AtomClass leftClass = left.Class.GetValueOrDefault(), rightClass = right.Class.GetValueOrDefault();
        var space = Spaces[((int)leftClass * ClassCount) + (int)rightClass];
        if (space > 0 || !right.Context.IsScript)
            right.Glue = Math.Abs((int)space) * right.Context.Mu;

        // With an OpenType font, LuaTeX keeps an italic correction only between two characters, and after an accented one.
        if (areAdjacent && left.Box?.Character is { } character && (right.IsCharacter || left.Box is AccentBox))
            left.Kern += character.ItalicCorrection;

        if (left.Break == LineBreak.Anywhere && rightClass != AtomClass.Relation)
        {
            left.Break = leftClass switch
            {
                AtomClass.Binary or AtomClass.Relation => LineBreak.Allowed,
                AtomClass.Punctuation => LineBreak.Reluctant,
                _ => LineBreak.Anywhere,
            };
        }

        left.Class = null;
    }
}
