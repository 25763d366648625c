namespace Algebra.Semantics.Expressions;

/// <summary>Where a minimum or a maximum changes from one argument to another.</summary>
internal static class Extrema
{
    /// <summary>The difference of each pair of arguments. Too many pairs are refused before any is made.</summary>
    public static IEnumerable<Expr> Differences(ImmutableArray<Expr> arguments, AlgebraContext context)
    {
        context.CheckTerms((double)arguments.Length * arguments.Length);
        return arguments.SelectMany((first, i) => arguments.Skip(i + 1).Select(second => first - second));
    }
}
