namespace Algebra.Parsing;

/// <summary>The math alphabets. Those from <see cref="Bold"/> to <see cref="Monospace"/> are in Unicode's order.</summary>
internal enum MathVariant
{
    /// <summary>TeX's own: italic Latin and small Greek letters, upright Greek capitals and digits.</summary>
    Default,
    Upright,
    Bold,
    Italic,
    BoldItalic,
    Script,
    BoldScript,
    Fraktur,
    DoubleStruck,
    BoldFraktur,
    SansSerif,
    SansSerifBold,
    SansSerifItalic,
    SansSerifBoldItalic,
    Monospace,

    /// <summary><c>\boldsymbol</c>: the bold form of what would be drawn otherwise.</summary>
    BoldSymbol,
}

/// <summary>Maps plain letters and digits to Unicode's mathematical alphanumeric symbols, and back.</summary>
internal static class MathAlphabets
{
    private const int FirstLatin = 0x1D400, LatinCount = 52, FirstGreek = 0x1D6A8, FirstDigit = 0x1D7CE, Last = 0x1D7FF;
    private const int ItalicDotlessI = 0x1D6A4;
    private const string Greek = "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡϴΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂ϵϑϰϕϱϖ";

    // These letters were encoded before the mathematical block, which has holes in their places.
    private const string Letterlike = "ℎℬℰℱℋℐℒℳℛℯℊℴℭℌℑℜℨℂℍℕℙℚℝℤ";

    private static ReadOnlySpan<int> Holes =>
    [
        0x1D455, 0x1D49D, 0x1D4A0, 0x1D4A1, 0x1D4A3, 0x1D4A4, 0x1D4A7, 0x1D4A8, 0x1D4AD, 0x1D4BA, 0x1D4BC, 0x1D4C4,
        0x1D506, 0x1D50B, 0x1D50C, 0x1D515, 0x1D51D, 0x1D53A, 0x1D53F, 0x1D545, 0x1D547, 0x1D548, 0x1D549, 0x1D551,
    ];

    private static ReadOnlySpan<MathVariant> GreekVariants =>
    [
        MathVariant.Bold, MathVariant.Italic, MathVariant.BoldItalic, MathVariant.SansSerifBold, MathVariant.SansSerifBoldItalic,
    ];

    private static ReadOnlySpan<MathVariant> DigitVariants =>
        [MathVariant.Bold, MathVariant.DoubleStruck, MathVariant.SansSerif, MathVariant.SansSerifBold, MathVariant.Monospace];

    /// <summary>The character that draws <paramref name="codePoint"/> in an alphabet. Most symbols have only one form.</summary>
    public static int Apply(int codePoint, MathVariant variant)
    {
        if (codePoint is (>= 'A' and <= 'Z') or (>= 'a' and <= 'z'))
            return ApplyToLatin(codePoint, Resolve(variant, isItalic: true));
        if (codePoint is >= '0' and <= '9')
            return ApplyToDigit(codePoint, Resolve(variant, isItalic: false));
        if (codePoint is 'ı' or 'ȷ')
        {
            return Resolve(variant, isItalic: true) == MathVariant.Italic
                ? ItalicDotlessI + (codePoint == 'ı' ? 0 : 1)
                : codePoint;
        }

        var index = codePoint is >= 'Α' and <= '∇' ? Greek.IndexOf((char)codePoint, StringComparison.Ordinal) : -1;
        return index < 0 ? codePoint : ApplyToGreek(index, variant);
    }

    /// <summary>The alphabet in force when <paramref name="inner"/> is asked for inside <paramref name="outer"/>.</summary>
    public static MathVariant Combine(MathVariant outer, MathVariant inner) =>
        inner == MathVariant.BoldSymbol ? Embolden(outer) : outer == MathVariant.BoldSymbol ? Embolden(inner) : inner;

    /// <summary>Finds the plain letter or digit, and the alphabet, of a character such as 𝐱 or ℝ.</summary>
    public static bool TrySplit(int codePoint, out int plain, out MathVariant variant)
    {
        if (codePoint <= char.MaxValue && Letterlike.IndexOf((char)codePoint, StringComparison.Ordinal) is >= 0 and var hole)
            codePoint = Holes[hole];

        (plain, variant) = codePoint switch
        {
            >= FirstLatin and < ItalicDotlessI => SplitLatin(codePoint - FirstLatin),
            ItalicDotlessI => ('ı', MathVariant.Italic),
            ItalicDotlessI + 1 => ('ȷ', MathVariant.Italic),
            >= FirstGreek and < FirstDigit - 4 =>
                (Greek[(codePoint - FirstGreek) % Greek.Length], GreekVariants[(codePoint - FirstGreek) / Greek.Length]),
            >= FirstDigit and <= Last => ('0' + ((codePoint - FirstDigit) % 10), DigitVariants[(codePoint - FirstDigit) / 10]),
            _ => (codePoint, MathVariant.Default),
        };
        return variant != MathVariant.Default;
    }

    private static (int Plain, MathVariant Variant) SplitLatin(int offset)
    {
        var (alphabet, letter) = Math.DivRem(offset, LatinCount);
        return (letter < 26 ? 'A' + letter : 'a' + letter - 26, MathVariant.Bold + alphabet);
    }

    private static MathVariant Resolve(MathVariant variant, bool isItalic) => variant switch
    {
        MathVariant.Default => isItalic ? MathVariant.Italic : MathVariant.Upright,
        MathVariant.BoldSymbol => isItalic ? MathVariant.BoldItalic : MathVariant.Bold,
        _ => variant,
    };

    private static int ApplyToLatin(int letter, MathVariant variant)
    {
        if (variant == MathVariant.Upright)
            return letter;

        var styled =
            FirstLatin + ((variant - MathVariant.Bold) * LatinCount) + (letter <= 'Z' ? letter - 'A' : letter - 'a' + 26);
        return Holes.IndexOf(styled) is >= 0 and var hole ? Letterlike[hole] : styled;
    }

    private static int ApplyToDigit(int digit, MathVariant variant)
    {
        var alphabet = DigitVariants.IndexOf(variant switch
        {
            MathVariant.BoldItalic or MathVariant.BoldScript or MathVariant.BoldFraktur => MathVariant.Bold,
            MathVariant.SansSerifItalic => MathVariant.SansSerif,
            MathVariant.SansSerifBoldItalic => MathVariant.SansSerifBold,
            _ => variant,
        });
        return alphabet < 0 ? digit : FirstDigit + (alphabet * 10) + digit - '0';
    }

    private static int ApplyToGreek(int index, MathVariant variant)
    {
        if (variant == MathVariant.Upright)
            return Greek[index];

        // An alphabet with no Greek leaves the letter as it is by default.
        var isSmall = index > Greek.IndexOf('∇', StringComparison.Ordinal);
        var alphabet = GreekVariants.IndexOf(Resolve(variant, isSmall));
        if (alphabet < 0 && isSmall)
            alphabet = GreekVariants.IndexOf(MathVariant.Italic);
        return alphabet < 0 ? Greek[index] : FirstGreek + (alphabet * Greek.Length) + index;
    }

    private static MathVariant Embolden(MathVariant variant) => variant switch
    {
        MathVariant.Default => MathVariant.BoldSymbol,
        MathVariant.Upright => MathVariant.Bold,
        MathVariant.Italic => MathVariant.BoldItalic,
        MathVariant.Script => MathVariant.BoldScript,
        MathVariant.Fraktur => MathVariant.BoldFraktur,
        MathVariant.SansSerif => MathVariant.SansSerifBold,
        MathVariant.SansSerifItalic => MathVariant.SansSerifBoldItalic,
        _ => variant,
    };
}
