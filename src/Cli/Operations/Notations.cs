namespace Algebra.Cli;

/// <summary>The notations that a request's formula can be in.</summary>
internal static class Notations
{
    public const string Names = "latex, text, mathjson";

    public static Formula Read(Request request) => request.Notation switch
    {
        null or "latex" => request.Algebra.Parse(request.Tex),
        "text" => request.Algebra.ParseText(request.Tex),
        "mathjson" => request.Algebra.ParseMathJson(request.Tex),
        var unknown => throw new UsageException($"There is no notation '{unknown}' to read from. There are: {Names}."),
    };
}
