namespace Algebra.Cli;

/// <summary>The operations that need only a formula's syntax, and so work for any that can be drawn.</summary>
internal static class Markup
{
    public static Reply Check(Request request)
    {
        var result = request.Algebra.Check(LatexOf(request)).EnsureValid();
        var packages = result.Packages.IsEmpty ? "" : $"\n% packages: {string.Join(", ", result.Packages)}";
        return new Reply(result.Text + packages, result.Diagnostics).With("text", result.Text).With("packages", result.Packages);
    }

    public static Reply ToMathML(Request request)
    {
        var text = request.Algebra.ToMathML(LatexOf(request), new MathMLOptions { Display = request.Display }, out var warnings);
        return new Reply(text, warnings).With("text", text);
    }

    private static string LatexOf(Request request) =>
        request.Notation is null or "latex" ? request.Tex : request.Parse().ToLatex();
}
