namespace Algebra.Cli;

internal static class Solving
{
    public static Reply Solve(Request request)
    {
        var formula = request.Parse();
        var isSystem = formula.Tree is Semantics.Collection or Semantics.Logic { Kind: Semantics.LogicKind.And }
            && formula.Variables.Length > 1 && formula.Variables.Length <= formula.Tree.Operands.Length;
        var unknowns = request.Unknowns.Count == 0 && isSystem ? formula.Variables : request.UnknownsOf(formula);
        var solution = formula.Solve(unknowns).EnsureSolved();
        var reply = Reply.From(solution.Statement)
            .With("kind", NameOf(solution.Kind))
            .With("approximate", solution.IsApproximate);
        if (solution.Kind is SolutionKind.None or SolutionKind.Finite)
            reply.With("solutions", solution.Values.Select(value => value.ToLatex()).ToArray());
        return reply;
    }

    private static string NameOf(SolutionKind kind) => kind switch
    {
        SolutionKind.None => "none",
        SolutionKind.Finite => "finite",
        SolutionKind.Infinite => "infinite",
        _ => "all",
    };
}
