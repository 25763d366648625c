using Algebra.Semantics.Expressions;

namespace Algebra.Semantics.Solving;

/// <summary>
/// A value that is a zero wherever the expression is defined at it and the guards, which are on parameters, hold.
/// </summary>
internal sealed record Candidate(Expr Value, params ImmutableArray<Constraint> Guards);
