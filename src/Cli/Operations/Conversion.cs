namespace Algebra.Cli;

internal static class Conversion
{
    public const string Targets = "latex, text, asciimath, mathml, mathjson, angourimath, sympy, mathjs, algebrite";

    public static Reply Parse(Request request)
    {
        var formula = request.Parse();
        var reply = Reply.From(formula);
        return request.WantsFields ? reply.With("mathjson", new RawJson(formula.ToMathJson())) : reply;
    }

    public static Reply Convert(Request request) => request.Target switch
    {
        "latex" => Write(request, formula => formula.ToLatex()),
        "text" => Write(request, formula => formula.ToText()),
        "mathjs" => Write(request, formula => formula.ToText(TextDialect.MathJs)),
        "algebrite" => Write(request, formula => formula.ToText(TextDialect.Algebrite)),
        "asciimath" => Write(request, formula => formula.ToAsciiMath()),
        "mathjson" => Write(request, formula => formula.ToMathJson()),
        "sympy" => Write(request, formula => formula.ToSymPy()),
        "angourimath" => ToAngouriMath(request.Parse()),
        "mathml" => Markup.ToMathML(request),
        null => throw new UsageException($"Say with 'to' which format to write: {Targets}."),
        var unknown => throw new UsageException($"There is no format '{unknown}'. There are: {Targets}."),
    };

    private static Reply ToAngouriMath(Formula formula)
    {
        var text = formula.ToAngouriMath(out var renamings);
        var reply = new Reply(text, formula.Warnings).With("text", text);
        if (renamings.Count == 0)
            return reply;

        reply.Note = "renamed " + string.Join(", ", renamings.Select(name => $"{name.Key} to {name.Value}"));
        return reply.With("renamings", renamings);
    }

    private static Reply Write(Request request, Func<Formula, string> write)
    {
        var formula = request.Parse();
        var text = write(formula);
        return new Reply(text, formula.Warnings).With("text", text);
    }
}
