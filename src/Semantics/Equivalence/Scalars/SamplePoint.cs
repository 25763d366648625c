using System.Numerics;
using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;

namespace Algebra.Semantics.Equivalence;

/// <summary>Exact values for some variables.</summary>
internal sealed class SamplePoint(Dictionary<Symbol, Expr> values)
{
    private const int DoubleBits = 53;
    private const double SmallBound = 64;

    private Estimator? _estimator;

    public static SamplePoint Empty => new([]);

    public IReadOnlyDictionary<Symbol, Expr> Values => values;

    /// <summary>The values as a tuple, which tells points in the same variables apart.</summary>
    public Expr Coordinates => new Collection(CollectionKind.Tuple, [.. values.Values]);

    /// <summary>Whether no value is so large that a factorial or an exponential of it would be costly.</summary>
    public bool IsSmall => IsWithin(SmallBound);

    public bool IsApproximate => values.Values.Any(value => value.Any(static node => node is Approximation));

    public bool IsWithin(double bound) => values.Values.All(value => Estimator.Constants.Of(value).Magnitude <= bound);

    public SamplePoint With(Symbol variable, Expr value) => new(new(values) { [variable] = value });

    public SamplePoint Without(IEnumerable<Symbol> variables) =>
        new(values.ExceptBy(variables, pair => pair.Key).ToDictionary());

    /// <summary>The value of a canonical scalar in doubles; unknown if they cannot hold this point exactly.</summary>
    public Estimate Estimate(Expr expr, AlgebraContext context) =>
        (_estimator ??= new Estimator(symbol => AsDouble(values.GetValueOrDefault(symbol)), context.Settings.UsesPrincipalRoots))
        .Of(expr);

    public Expr Substitute(Expr expr) => Substitution.Bind(expr, [.. values.Keys], [.. values.Values]);

    /// <summary>The exact value, or null if there is none here or it is too big.</summary>
    public Expr? Evaluate(Expr expr, AlgebraContext context)
    {
        try
        {
            return context.Evaluate(Substitute(expr));
        }
        catch (LatexAlgebraException exception) when (exception.Error.Code != AlgebraErrors.TimeLimitCode)
        {
            return null;
        }
    }

    private static Complex? AsDouble(Expr? value) => value switch
    {
        Number { Value: { Denominator.IsPowerOfTwo: true, BitLength: <= DoubleBits } number } => number.ToDouble(),
        Constant { Kind: ConstantKind.ImaginaryUnit } => Complex.ImaginaryOne,
        Product { Operands: [Number multiple, Constant unit] } => AsDouble(multiple) * AsDouble(unit),
        Sum { Operands: [Number real, not Number and var imaginary] } => AsDouble(real) + AsDouble(imaginary),
        _ => null,
    };

    /// <summary>Whether a canonical scalar is zero here.</summary>
    public Vanishing VanishingOf(Expr expr, AlgebraContext context)
    {
        if (values.Count == 0)
            return NumericSigns.Measure(expr, NumericSigns.ConstantMarginBits, context).Vanishing;

        var measured = NumericSigns.Measure(expr, NumericSigns.SampleMarginBits, context, values).Vanishing;

        // On a jump no ball is narrow enough, and a sum or an integral needs its bounds first.
        if (measured != Vanishing.Unknown || Evaluate(expr, context) is not { IsScalar: true } exact)
            return measured;
        if (exact is not Number && FreeVariables.In(exact).Count == 0)
            return NumericSigns.Measure(exact, NumericSigns.SampleMarginBits, context).Vanishing;

        // Writing out a sum of aₖ brings new variables to light.
        return SignTest.IsZero(exact, context) switch { true => Vanishing.Yes, false => Vanishing.No, null => Vanishing.Unknown };
    }
}
