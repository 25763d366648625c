namespace Algebra.Cli;

/// <summary>The notations that a request's formula can be in.</summary>
internal static class Notations
{
    public const string Names = "latex";

    public static Formula Read(Request request) => request.Notation switch
    {
        null or "latex" => request.Algebra.Parse(request.Tex),
        var unknown => throw new UsageException($"There is no notation '{unknown}' to read from. There are: {Names}."),
    };
}
