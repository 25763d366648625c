using System.Numerics;
using Algebra.Semantics;

namespace Algebra.Tests.Simplifying;

/// <summary>
/// Computes a written tree step by step, sharing no rule with canonical form. NaN means that it cannot be trusted here.
/// </summary>
internal sealed class ReferenceValue(Complex x, Complex y, bool usesPrincipalRoots)
{
    private const double Tiny = 1e-7;

    public Complex Of(Expr node)
    {
        var value = node switch
        {
            Number number => number.Value.ToDouble(),
            Symbol symbol => symbol.Name == "x" ? x : y,
            Constant { Kind: var kind } =>
                kind == ConstantKind.Pi ? Math.PI : kind == ConstantKind.E ? Math.E : Complex.ImaginaryOne,
            Sum => Add([.. node.Operands.Select(Of)]),
            Product => node.Operands.Select(Of).Aggregate(Complex.Multiply),
            Negation negation => -Of(negation.Operand),
            Quotient quotient => Of(quotient.Numerator) / Of(quotient.Denominator),
            Power power => Raise(Of(power.Base), Of(power.Exponent)),
            Root root => Raise(Of(root.Radicand), 1 / (root.Index is null ? 2 : Of(root.Index))),
            _ => Apply(((Call)node).Function, [.. node.Operands.Select(Of)]),
        };
        return value == 0 || value.Magnitude is > Tiny and < 1 / Tiny ? value : Complex.NaN;
    }

    private static bool IsNearCut(Complex value) =>
        value.Real < 0 && value.Imaginary != 0 && Math.Abs(value.Imaginary) < Tiny * -value.Real;

    private static Complex Add(Complex[] terms) =>
        terms.Aggregate(Complex.Add) is var sum && (sum == 0 || sum.Magnitude > 1e-4 * terms.Max(term => term.Magnitude))
            ? sum
            : Complex.NaN;

    private static Complex Apply(FunctionDefinition function, Complex[] arguments) =>
        arguments.Any(argument => !Complex.IsFinite(argument) || IsNearCut(argument) || argument.Magnitude > 1000) ? Complex.NaN
        : arguments.All(argument => argument.Imaginary == 0)
            && function.Kernel!([.. arguments.Select(argument => argument.Real)]) is var real && !double.IsNaN(real)
            ? real
        : function.ComplexKernel!(arguments);

    private Complex Raise(Complex @base, Complex exponent)
    {
        if (IsNearCut(@base) || !Complex.IsFinite(@base) || !Complex.IsFinite(exponent) || (@base == 0 && exponent.Real <= 0))
            return Complex.NaN;
        if (@base.Imaginary != 0 || exponent.Imaginary != 0)
            return Complex.Pow(new Complex(@base.Real, @base.Imaginary + 0.0), exponent);
        if (@base.Real >= 0 || double.IsInteger(exponent.Real))
            return Math.Pow(@base.Real, exponent.Real);

        // 2025 is odd, and a multiple of every odd denominator that these tests can give.
        var numerator = exponent.Real * 2025;
        return !usesPrincipalRoots && Math.Abs(numerator - Math.Round(numerator)) < Tiny
            ? Math.Pow(-1, Math.Round(numerator)) * Math.Pow(-@base.Real, exponent.Real)
            : Complex.Pow(@base.Real, exponent);
    }
}
