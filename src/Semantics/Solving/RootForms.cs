using Algebra.Semantics.Enclosures;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Polynomials;
using Algebra.Semantics.Simplifying;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Solving;

/// <summary>Brings a root to the form in which it is reported.</summary>
internal static class RootForms
{
    private const int MaxGuessedDenominator = 720;

    /// <summary>The shortest exact form that is found.</summary>
    public static Expr Tidy(Expr value, AlgebraContext context)
    {
        if (value.Operands.IsEmpty || value.Any(static node => node is Approximation) || !ExpansionSize.IsAffordable(value))
            return value;

        var simple = Simplifier.Simplify(value.RewriteCanonical(WithOwnBase, context), context);
        if (simple.HasSymbols)
            return WithoutLeadingMinus(OverOneDenominator(simple, context));

        // In degrees, the factors π/180 cancel only term by term.
        var expanded = Expander.Expand(simple, context);
        return context.Settings.Angle == AngleUnit.Degrees ? expanded : Complexity.Shorter(simple, expanded);
    }

    /// <summary>Whether different roots would still differ once rounded. If not, their list would seem to be shorter.</summary>
    public static bool StayApart(IReadOnlyList<Expr> roots)
    {
        const double Resolution = 1e-9;
        var values = roots.Select(root => Estimator.Constants.Of(root).Value).ToList();
        return values.Index().All(root =>
            !values.Take(root.Index).Any(earlier => (earlier - root.Item).Magnitude <= Resolution * root.Item.Magnitude));
    }

    /// <summary>
    /// The simple number that an approximate zero stands for, if that is exactly a zero; otherwise the root as it is.
    /// </summary>
    public static Expr Recognize(Expr root, Expr expr, Symbol variable, AlgebraContext context)
    {
        if (root.HasSymbols || !root.Any(static node => node is Approximation)
            || expr.Any(static node => node is Approximation))
        {
            return root;
        }

        return new Expr[] { One, Pi, E }.Select(unit => NearbyMultiple(unit, root, context))
            .Append(NearbyMultiple(One, root * root, context) is { IsPositive: true } square
                ? (root.IsNegative ? -1 : 1) * Sqrt(square)
                : null)
            .FirstOrDefault(guess => guess is not null && Constraint.Equation(expr).HoldsAt(variable, guess, context) == true)
                ?? root;
    }

    /// <summary>
    /// A simple rational multiple of the unit that agrees with a real constant to about twelve digits, or null.
    /// </summary>
    public static Expr? NearbyMultiple(Expr unit, Expr value, AlgebraContext context)
    {
        var ratio = !value.HasSymbols && Estimator.Constants.Of(value / unit) is { IsReal: true } estimate
            ? estimate.Value.Real
            : double.NaN;
        if (!double.IsFinite(ratio))
            return null;

        context.Step();
        var margin = 1e-12 * Math.Abs(ratio);
        var simplest = NearFractions.SimplestIn(Decimals.FromDouble(ratio - margin), Decimals.FromDouble(ratio + margin));
        return simplest.Denominator <= MaxGuessedDenominator ? simplest * unit : null;
    }

    /// <summary>Real numbers ascending, then complex ones by their parts; anything else keeps its place after them.</summary>
    public static IEnumerable<T> InOrder<T>(IEnumerable<T> items, Func<T, Expr> valueOf, AlgebraContext context) =>
        items.OrderBy(
            item => Place.AllOf(valueOf(item), context),
            Comparer<List<Place>>.Create((left, right) => left.Zip(right, Place.Compare).FirstOrDefault(order => order != 0)));

    /// <summary>(a+b)/2 rather than a/2 + b/2.</summary>
    private static Expr OverOneDenominator(Expr value, AlgebraContext context) =>
        value is Sum && RationalSimplifier.IsPlain(value) && !value.Operands[0].Coefficient.IsInteger
        && value.Operands.All(term => term.Coefficient.Denominator == value.Operands[0].Coefficient.Denominator)
            ? Fractions.Together(value, context)
            : value;

    /// <summary>5(F-32)/9 rather than -5(32-F)/9.</summary>
    private static Expr WithoutLeadingMinus(Expr value) => value is Product { Coefficient.Sign: < 0 }
        && value.Operands.FirstOrDefault(factor => factor is Sum && factor.Operands.Any(term => term.Coefficient.Sign < 0))
            is { } difference
            ? Multiply([MinusOne, Add(-difference), .. value.Operands.Remove(difference)])
            : value;

    /// <summary>e^(c·ln b) is b^c.</summary>
    private static Expr? WithOwnBase(Expr node) =>
        node is Power { Exponent: Product exponent } power && power.Base == E
        && exponent.Operands.Where(factor => factor.Any(static part => part is Call))
            .ToList() is [Call { Operands: [Number @base] } logarithm]
        && logarithm.Is(Functions.Ln)
            ? Pow(@base, exponent / logarithm)
            : null;

    /// <summary>
    /// Where a value sorts. Comparing throws nothing, since a sort would wrap the error of a spent budget in its own.
    /// </summary>
    private readonly record struct Place(int Group, double Real, double Imaginary, Expr Value)
    {
        public static List<Place> AllOf(Expr value, AlgebraContext context) =>
            [.. (value is Collection ? value.Operands : [value]).Select(part => From(part, context))];

        public static Place From(Expr value, AlgebraContext context) =>
            value.HasSymbols || NumericValues.ValueOf(value, context) is not { } number ? new(2, 0, 0, value)
            : number.Imaginary == 0 ? new(0, number.Real, 0, value)
            : new(1, (float)number.Real, number.Imaginary, value);

        public static int Compare(Place left, Place right)
        {
            var order = (left.Group, left.Real, left.Imaginary).CompareTo((right.Group, right.Real, right.Imaginary));
            return order != 0 || left.Group != 0 ? order : Signs.SignOf(left.Value - right.Value) switch
            {
                Sign.Negative => -1,
                Sign.Positive => 1,
                _ => 0,
            };
        }
    }
}
