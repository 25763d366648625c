using Algebra.Semantics;
using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Polynomials;
using Algebra.Semantics.Simplifying;

namespace Algebra;

// Division and common divisors of polynomials.
public sealed partial class Formula
{
    /// <summary>
    /// Long division in a variable, with every other letter a constant. Both must be polynomials in that variable.
    /// </summary>
    public (Formula Quotient, Formula Remainder) DivRem(
        Operand divisor, string variable, CancellationToken cancellationToken = default) =>
        Computation.Run(
            this,
            [variable],
            work =>
                PolynomialDivision.Divide(
                    ScalarOf(work.Prepared, work), ScalarOf(work.Prepare(divisor), work), work.Unknowns[0], work.Context)
                    is var (quotient, remainder)
                    ? (work.Result(quotient), work.Result(remainder))
                    : throw AlgebraErrors.Mismatch($"Long division needs two polynomials in {work.Unknowns[0].Name}."),
            cancellationToken);

    /// <summary>
    /// The greatest common divisor of two polynomials in any number of variables, with that of their coefficients.
    /// </summary>
    public Formula Gcd(Operand other, CancellationToken cancellationToken = default) => Computation.Run(
        this,
        work => work.Result(Fractions.Gcd(ScalarOf(work.Prepared, work), ScalarOf(work.Prepare(other), work), work.Context)),
        cancellationToken);

    private static Expr ScalarOf(Expr prepared, Computation work) => work.Context.Evaluate(prepared) switch
    {
        { IsScalar: false } structure => throw Shapes.NotArithmetic(structure),
        { IsInfinite: true } => throw AlgebraErrors.Mismatch("Infinity is not a polynomial."),
        var value => value,
    };
}
