using Algebra.Semantics;
using Algebra.Semantics.Calculus;
using Algebra.Semantics.Differentiation;
using Algebra.Semantics.Evaluation;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Simplifying;

namespace Algebra;

// What cannot be carried out stays in the result as a derivative, an integral or a limit.
public sealed partial class Formula
{
    /// <summary>Whether it holds a number that a numeric method found, of which 11 significant digits are shown.</summary>
    public bool IsApproximate => Tree.Any(static node => node is Approximation);

    /// <summary>The derivative. Every other variable is a constant.</summary>
    public Formula Differentiate(string variable, CancellationToken cancellationToken = default) =>
        Differentiate(variable, 1, cancellationToken);

    /// <summary>The derivative of an order; that of order 0 is the formula's value.</summary>
    public Formula Differentiate(string variable, int order, CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(order);
        return Computation.RunAlong(this, variable, Find, cancellationToken);

        Formula Find(Computation work)
        {
            work.Require(DerivativeConditions.For(work.Value, work.Unknowns[0], order, work.Context));
            var derivative = Derivatives.DerivativeOf(work.Value, work.Unknowns[0], order, work.Context);
            var (simple, signs) = RealRadicands.Use(derivative, work.Prepared, work.Context);
            var hidden = work.HiddenBy(simple).RemoveAll(condition => ShownConditions.AlwaysHolds(condition, work.Context));
            return work.Result(simple, ShownConditions.Join(signs, hidden));
        }
    }

    /// <summary>An antiderivative, without a constant. It has been checked by differentiating.</summary>
    public Formula Integrate(string variable, CancellationToken cancellationToken = default) =>
        CarryOut(variable, static work => new Integral(work.Prepared, work.Unknowns[0]), cancellationToken);

    /// <summary>
    /// The integral between two bounds, which may be infinite: exact where possible, and otherwise approximate. It is an error if
    /// the integral diverges.
    /// </summary>
    public Formula Integrate(string variable, Operand lower, Operand upper, CancellationToken cancellationToken = default) =>
        CarryOut(
            variable,
            work => new Integral(work.Prepared, work.Unknowns[0], work.Prepare(lower), work.Prepare(upper)),
            cancellationToken);

    /// <summary>The limit from both sides, or at an infinite point. It is an error if the limit does not exist.</summary>
    public Formula Limit(string variable, Operand point, CancellationToken cancellationToken = default) =>
        Limit(variable, point, LimitSide.Both, cancellationToken);

    /// <summary>The limit from one side or both. It is an error if the limit does not exist.</summary>
    public Formula Limit(string variable, Operand point, LimitSide side, CancellationToken cancellationToken = default) =>
        Enum.IsDefined(side)
            ? CarryOut(
                variable, work => new Limit(work.Prepared, work.Unknowns[0], work.Prepare(point), side), cancellationToken)
            : throw new ArgumentOutOfRangeException(nameof(side));

    /// <summary>
    /// The Taylor polynomial around a point, up to and including a power, with the lowest first. At a pole it starts with
    /// negative powers, and at an infinite point it is in powers of the reciprocal. It is an error if there is no series in whole
    /// powers.
    /// </summary>
    public Formula Series(string variable, Operand point, int order, CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(order);
        return Computation.RunAlong(this, variable, Expand, cancellationToken);

        Formula Expand(Computation work)
        {
            var centre = work.Context.Evaluate(work.Prepare(point));
            var provisos = new Provisos(work.Context);
            var terms = TaylorSeries.Terms(work.Value, work.Unknowns[0], centre, order, provisos, work.Context);
            work.Require([.. provisos.Conditions]);
            if (terms.Count < 2)
                return work.Result(terms.FirstOrDefault(Canonical.Zero));

            var shown = terms.ConvertAll(term => work.Result(term));
            return new Formula(shown[0], new Sum([.. shown.Select(term => term.Tree)]));
        }
    }

    private Formula CarryOut(string variable, Func<Computation, Binder> operation, CancellationToken cancellationToken) =>
        Computation.RunAlong(
            this, variable,
            work => work.Result(PositiveParameters.CarryOut(work.Evaluate(operation(work)).Value, work.Context)),
            cancellationToken);
}
