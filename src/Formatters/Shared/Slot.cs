namespace Algebra.Formatters;

/// <summary>A <c>#1</c> or <c>#(1)</c> in a pattern, or with no argument a <c>#*</c>.</summary>
internal readonly record struct Slot(int Start, int Length, int? Argument)
{
    public int End => Start + Length;

    public bool IsSingleItem => Length > 2;

    /// <summary>The first slot from a position on, or an empty one.</summary>
    public static Slot Next(string pattern, int from)
    {
        for (var i = from; i < pattern.Length; i += pattern[i] == '\\' ? 2 : 1)
        {
            switch (pattern.AsSpan(i))
            {
                case ['#', '*', ..]:
                    return new Slot(i, 2, null);
                case ['#', >= '1' and <= '9' and var digit, ..]:
                    return new Slot(i, 2, digit - '1');
                case ['#', '(', >= '1' and <= '9' and var digit, ')', ..]:
                    return new Slot(i, 4, digit - '1');
            }
        }

        return default;
    }

    /// <summary>Whether the pattern shows each of so many arguments, and asks for no other.</summary>
    public static bool Fits(string pattern, int count)
    {
        var (shown, showsAll) = (0, false);
        for (var slot = Next(pattern, 0); slot.Length > 0; slot = Next(pattern, slot.End))
        {
            if (slot.Argument >= count)
                return false;
            showsAll |= slot.Argument is null;
            shown |= (1 << slot.Argument) ?? 0;
        }

        return showsAll || int.PopCount(shown) == count;
    }
}
