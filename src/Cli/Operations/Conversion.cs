namespace Algebra.Cli;

internal static class Conversion
{
    public const string Targets = "latex, text, asciimath, mathml, mathjson, angourimath, sympy";

    public static Reply Parse(Request request)
    {
        var formula = request.Parse();
        return Reply.Of(formula);
    }

    public static Reply Convert(Request request) => request.Target switch
    {
        "latex" => Write(request, formula => formula.ToLatex()),
        null => throw new UsageException($"Say with 'to' which format to write: {Targets}."),
        var unknown => throw new UsageException($"There is no format '{unknown}'. There are: {Targets}."),
    };

    private static Reply Write(Request request, Func<Formula, string> write)
    {
        var formula = request.Parse();
        var text = write(formula);
        return new Reply(text, formula.Warnings).With("text", text);
    }
}
