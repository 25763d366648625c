using System.Numerics;
using Algebra.Semantics;
using Algebra.Semantics.Calculus;
using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Enclosures;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Simplifying;

namespace Algebra;

// The exact value, and that value as a number of .NET.
public sealed partial class Formula
{
    /// <summary>
    /// The canonical form of a result that no definition bears on, which saves evaluating it again for its digits.
    /// </summary>
    internal Expr? KnownValue { get; init; }

    /// <summary>
    /// Gives variables values and carries out all that can be done exactly, also sums, derivatives, integrals and limits.
    /// Variables without a value stay.
    /// </summary>
    public Formula Evaluate(params IReadOnlyList<(string Variable, Operand Value)> values) => Evaluate(values, default);

    /// <summary>Carries out all that can be done exactly, also sums, derivatives, integrals and limits.</summary>
    public Formula Evaluate(CancellationToken cancellationToken) => Evaluate([], cancellationToken);

    /// <inheritdoc cref="Evaluate(IReadOnlyList{ValueTuple{string, Operand}})"/>
    public Formula Evaluate(IReadOnlyDictionary<string, double> values, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(values);
        return Evaluate([.. values.Select(value => (value.Key, (Operand)value.Value))], cancellationToken);
    }

    /// <inheritdoc cref="Evaluate(IReadOnlyList{ValueTuple{string, Operand}})"/>
    public Formula Evaluate(IReadOnlyList<(string Variable, Operand Value)> values, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(values);
        var (formula, settings) = (this, Owner.Settings.Algebra);
        if (values.Count > 0)
            (formula, settings) = (Inheriting([.. values.Select(value => value.Value)]), settings.WithValues(Adopt(values)));
        return Computation.Run(formula, settings, [], static work => work.Equal(Finish(work)), cancellationToken);
    }

    /// <summary>
    /// The value as a double, right to the last few bits even after cancellation. A unit is left off. It is an error if the value
    /// is not one real number, or is finite but too large for a double.
    /// </summary>
    public double ToDouble(CancellationToken cancellationToken = default) => Computation.Run(
        this,
        work => ValueIn(work) switch
        {
            var value when value == Canonical.Infinity => double.PositiveInfinity,
            var value when value == Canonical.NegativeInfinity => double.NegativeInfinity,
            var value => NumericValues.Finite(value, work.Context) is { Imaginary: 0 } number
                ? number.Real
                : throw AlgebraErrors.NotANumber("The value is not real. ToComplex gives both of its parts."),
        },
        cancellationToken);

    /// <summary>The value as a complex number. It is an error if it is not one finite number.</summary>
    public Complex ToComplex(CancellationToken cancellationToken = default) =>
        Computation.Run(this, work => NumericValues.Finite(ValueIn(work), work.Context), cancellationToken);

    /// <summary>
    /// Gets the value if it is one finite number. It is false for a formula with variables, a set or a statement. A formula that
    /// has no value at all, such as 1/0, is still an error.
    /// </summary>
    public bool TryToComplex(out Complex value, CancellationToken cancellationToken = default)
    {
        var number = Computation.Run(this, work => NumericValues.TryFinite(ValueIn(work), work.Context), cancellationToken);
        value = number ?? default;
        return number.HasValue;
    }

    /// <summary>
    /// The value, correctly rounded to any number of significant digits: <c>3.1416</c>, <c>1.2000E-9</c>, <c>0.5000+0.8660i</c>.
    /// </summary>
    public string ToDecimal(int digits, CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(digits);
        var mark = Owner.Settings.Format.DecimalMark;
        return Computation.Run(
            this,
            work => DecimalDigits.DigitsOf(NumericValues.Constant(ValueIn(work)), digits, mark, work.Context),
            cancellationToken);
    }

    /// <summary>The steps that serve a reader of the result, and so are not taken for the parts on the way to it.</summary>
    private static Expr Finish(Computation work) => work.Value is Number
        ? work.Value
        : SimpleConstants.Reveal(PositiveParameters.CarryOut(work.Value, work.Context), work.Context);

    private Expr ValueIn(Computation work) => KnownValue ?? work.Value;
}
