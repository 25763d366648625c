namespace Algebra.Cli;

internal static class Calculus
{
    public static Reply Differentiate(Request request)
    {
        var formula = request.Parse();
        return Reply.From(formula.Differentiate(request.UnknownOf(formula)));
    }

    public static Reply Integrate(Request request)
    {
        var formula = request.Parse();
        return Reply.From(formula.Integrate(request.UnknownOf(formula)));
    }
}
