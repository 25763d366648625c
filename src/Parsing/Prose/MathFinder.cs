using Algebra.Parsing;

namespace Algebra;

/// <summary>Finds the formulas in plain text, by their delimiters. It does not parse them.</summary>
public sealed record MathFinder
{
    /// <summary>The marks around a formula. The default is <c>$$…$$</c>, <c>\[…\]</c> and <c>\(…\)</c>.</summary>
    public ImmutableArray<MathDelimiter> Delimiters { get; init => field = value.IsDefault ? [] : value; } =
        [new("$$", "$$", isDisplay: true), new(@"\[", @"\]", isDisplay: true), new(@"\(", @"\)")];

    /// <summary>
    /// Whether <c>$…$</c> is a formula too. Prices, as in <c>$5 and $6</c>, and <c>\$</c> are still left alone.
    /// </summary>
    public bool SingleDollar { get; init; }

    /// <summary>
    /// The environments that are formulas with no delimiters around them, with or without a star. The default is those of
    /// amsmath, and <c>eqnarray</c>, <c>displaymath</c>, <c>array</c> and <c>CD</c>.
    /// </summary>
    public ImmutableArray<string> Environments { get; init => field = value.IsDefault ? [] : value; } =
    [
        "equation", "align", "alignat", "flalign", "gather", "multline", "aligned", "alignedat", "gathered", "split", "cases",
        "matrix", "pmatrix", "bmatrix", "Bmatrix", "vmatrix", "Vmatrix", "eqnarray", "displaymath", "array", "CD",
    ];

    /// <summary>
    /// What is in the last <c>\boxed{…}</c> of a text that is not empty, or failing that the last <c>\fbox{…}</c>. It is null
    /// if there is none, or if the text was cut off inside the last one.
    /// </summary>
    public static string? LastBoxed(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return BoxedAnswers.Last(text);
    }

    /// <summary>The formulas of a text, in order.</summary>
    public ImmutableArray<FoundMath> Find(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return
        [
            .. new ProseScanner(text, this).Scan()
                .Select(match => new FoundMath(text[match.Body.Start..match.Body.End], match.IsDisplay, match.Whole)),
        ];
    }
}
