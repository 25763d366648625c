using Algebra.Semantics;
using Algebra.Semantics.Evaluation;
using Algebra.Semantics.Expressions;

namespace Algebra.Tests;

/// <summary>Trees and contexts for tests of the algebra's inner parts, with no time limit.</summary>
internal static class Canonicals
{
    public static readonly Limits NoTimeLimit = new() { MaxTime = Timeout.InfiniteTimeSpan };

    public static readonly LatexAlgebra Untimed = new(new Options { Limits = NoTimeLimit });

    public static readonly Symbol X = new("x");

    public static AlgebraContext NewContext() => UpperFloors.NewContext(new AlgebraSettings { Limits = NoTimeLimit });

    public static Expr ValueOf(string latex) => NewContext().Evaluate(Untimed.Parse(latex).Tree);

    public static string ConditionsOf(Formula result) => string.Join("; ", result.Conditions);
}
