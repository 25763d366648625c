namespace Playground;

/// <summary>One line of the results: a formula with the conditions under which it holds, or else some words.</summary>
internal sealed record Finding(string Title, Picture? Picture, Picture[] Conditions, string? Text)
{
    // Drawing every digit of 10000! would take megabytes, and nobody could read them.
    private const int LongestDrawn = 600;

    public static Finding Of(string title, Formula formula, IEnumerable<Formula> conditions)
    {
        var latex = formula.ToLatex();
        return latex.Length <= LongestDrawn
            ? new Finding(title, Picture.Of(formula), [.. conditions.Select(Picture.Of)], null)
            : new Finding(title, null, [.. conditions.Select(Picture.Of)], latex);
    }

    public static Finding Of(string title, string text) => new(title, null, [], text);
}
