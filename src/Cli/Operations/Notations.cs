namespace Algebra.Cli;

/// <summary>The notations that a request's formula can be in.</summary>
internal static class Notations
{
    public const string Names = "latex, text, mathjson";

    public static Formula Read(Request request, string source) => request.Notation switch
    {
        null or "latex" => request.Algebra.Parse(source),
        "text" => request.Algebra.ParseText(source),
        "mathjson" => request.Algebra.ParseMathJson(source),
        var unknown => throw new UsageException($"There is no notation '{unknown}' to read from. There are: {Names}."),
    };
}
