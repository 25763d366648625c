using Algebra.Semantics.Diagnostics;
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
    private const int MaxGuessedDenominator = 720, EqualBits = 320;

    /// <summary>The shortest exact form that is found.</summary>
    public static Expr Tidy(Expr value, AlgebraContext context)
    {
        if (value.Operands.IsEmpty || value.Any(static node => node is Approximation) || !ExpansionSize.IsAffordable(value))
            return value;
        if (value.Any(static node => WholePowers.IsPowerOfSum(node) && HighPowers.IsHighPower(node)))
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
        const double Resolution = 2e-10;
        var values = roots.Select(root => Estimator.Constants.Of(root).Value).ToList();
        return values.Index().All(root =>
            !values.Take(root.Index).Any(earlier => (earlier - root.Item).Magnitude <= Resolution * root.Item.Magnitude));
    }

    /// <summary>
    /// Approximations with the same double are the same tree. This says whether those among the values are the same number too.
    /// </summary>
    public static bool AreToldApart(IEnumerable<Expr> values, AlgebraContext context)
    {
        var approximations = values.SelectMany(value => value.DescendantsAndSelf()).OfType<Approximation>();
        return approximations.GroupBy(approximation => approximation.Value).All(AreOneNumber);

        bool AreOneNumber(IEnumerable<Approximation> alike)
        {
            var refiners = alike.Select(each => each.Refine).OfType<Func<int, Budget?, Ball>>().Distinct().ToList();
            return refiners.Skip(1)
                .All(refine => (refine(EqualBits, context) - refiners[0](EqualBits, context)).CertainSign == 0);
        }
    }

    /// <summary>The simple number that an approximate zero is, if it is one; otherwise the root as it is.</summary>
    public static Expr Recognize(Expr root, Expr expr, Symbol variable, AlgebraContext context)
    {
        if (root.HasSymbols || !root.Any(static node => node is Approximation) || expr.Any(static node => node is Approximation))
            return root;

        var squareRoot = NearbyMultiple(One, root * root) is { IsPositive: true } square ? Sqrt(square) : null;
        Expr?[] guesses =
        [
            NearbyMultiple(One, root),
            NearbyMultiple(Pi, root),
            NearbyMultiple(E, root),
            squareRoot is not null && root.IsNegative ? -squareRoot : squareRoot,
        ];
        var match = Array.Find(guesses, guess => guess is not null && RealOrder.Compare(guess, root, context) == 0);
        if (match is null || Constraint.Equation(expr).At([variable], [match], context) is not { } there)
            return root;

        return there.Holds(context) == true ? match : Coincidences.WithShownDigitsOnly(root);
    }

    /// <summary>A simple rational multiple of the unit near a real constant, or null. It is a guess, to be checked.</summary>
    public static Expr? NearbyMultiple(Expr unit, Expr value)
    {
        if (value.HasSymbols || Estimator.Constants.Of(value / unit) is not { IsReal: true } ratio)
            return null;

        var margin = 1e-12 * ratio.Magnitude + ratio.Error;
        return NearFractions.Near(ratio.Value.Real, margin, MaxGuessedDenominator) is { } multiple ? multiple * unit : null;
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
