using Algebra.Semantics;

namespace Algebra;

// Exact operations on a formula whose value is a matrix or a vector.
public sealed partial class Formula
{
    /// <summary>The transpose. A tuple becomes a column.</summary>
    public Formula Transpose(CancellationToken cancellationToken = default) => Apply(Functions.Transpose, cancellationToken);

    /// <summary>The determinant of a square matrix.</summary>
    public Formula Determinant(CancellationToken cancellationToken = default) => Apply(Functions.Determinant, cancellationToken);

    /// <summary>The inverse of a square matrix. A singular one is an error.</summary>
    public Formula Inverse(CancellationToken cancellationToken = default) =>
        Pow(-1).Transform(static (value, _) => value, cancellationToken);

    /// <summary>
    /// The number of independent rows. Where that depends on the values of variables, the result stays a call of rank.
    /// </summary>
    public Formula Rank(CancellationToken cancellationToken = default) => Apply(Functions.Rank, cancellationToken);

    /// <summary>The dot product with a vector of the same length.</summary>
    public Formula Dot(Formula other, CancellationToken cancellationToken = default) =>
        Apply(Functions.Dot, other, cancellationToken);

    /// <summary>The cross product of two vectors with three components.</summary>
    public Formula Cross(Formula other, CancellationToken cancellationToken = default) =>
        Apply(Functions.Cross, other, cancellationToken);

    private Formula Apply(FunctionDefinition function, CancellationToken cancellationToken) => Computation.Run(
        this, work => work.Equal(work.Context.Evaluate(new Call(function, work.Value))), cancellationToken);

    private Formula Apply(FunctionDefinition function, Formula other, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(other);
        return Join(this, this, other, (left, right) => new Call(function, left, right))
            .Transform(static (value, _) => value, cancellationToken);
    }
}
