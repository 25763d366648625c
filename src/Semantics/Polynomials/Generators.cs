using System.Numerics;
using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Polynomials;

/// <summary>
/// Chooses what to treat as the variables of polynomials, so that each factor of an expression is a product of their integer
/// powers: ⁶√x for √x and ∛x, eˣ for e²ˣ⁺¹, √2 and √3 for √6, and sin x for itself.
/// </summary>
internal sealed class Generators
{
    /// <summary>A higher power is a generator of its own, since a dense polynomial of that degree would be of no use.</summary>
    public const int MaxExponent = 10_000;

    private const int MaxRootIndex = 720;

    private readonly Dictionary<Family, (int Variable, int Index)> _families = [];
    private readonly Dictionary<Expr, List<(Family Family, Rational Multiple)>> _parts = [];
    private readonly HashSet<Expr> _scanned = [];
    private readonly AlgebraContext _context;
    private readonly Family[] _ordered;

    public Generators(ReadOnlySpan<Expr> expressions, AlgebraContext context)
    {
        _context = context;
        foreach (var expr in expressions)
            Scan(expr);

        _ordered = [.. _families.Keys];
        Array.Sort(_ordered, Compare);
        for (var i = 0; i < _ordered.Length; i++)
            _families[_ordered[i]] = (i, _families[_ordered[i]].Index);
    }

    public int Count => _ordered.Length;

    /// <summary>
    /// Whether the node is built from others by +, · or an integer power, and so holds generators rather than is one.
    /// </summary>
    public static bool IsArithmetic(Expr expr) => expr is Number or Sum or Product
        || (expr is Power { Base: not Number, Exponent: Number { Value: { IsInteger: true } exponent } }
            && exponent.Abs() <= MaxExponent);

    /// <summary>A power of a generator, in canonical form.</summary>
    public Expr PowerOf(int variable, int exponent)
    {
        var family = _ordered[variable];
        var index = _families[family].Index;
        return index == 1 && family.Unit.IsOne
            ? Pow(family.Base, exponent, _context)
            : Pow(Pow(family.Base, family.Unit / index, _context), exponent, _context);
    }

    /// <summary>The power of a generator that is a polynomial in others, with its value, or null where there is none.</summary>
    public (int Degree, Expr Value)? RelationOf(int variable)
    {
        var (@base, unit, _) = _ordered[variable];
        var index = _families[_ordered[variable]].Index;
        return !unit.IsOne ? null
            : @base == I ? (2, MinusOne)
            : IsArithmetic(@base) ? (index, @base)
            : index == 1 && RealMagnitude(@base) is { } inside ? (2, Pow(inside, 2))
            : null;
    }

    /// <summary>A scanned factor that is not arithmetic, as a monomial times integer powers of arithmetic expressions.</summary>
    public Monomial Decompose(Expr kernel, List<(Expr Base, int Exponent)> others)
    {
        var parts = PartsOf(kernel);
        var powers = new Monomial[parts.Count];
        for (var i = 0; i < powers.Length; i++)
        {
            var (family, multiple) = parts[i];
            var rest = multiple;
            if (family.Unit.IsOne && IsArithmetic(family.Base))
            {
                var whole = (int)(multiple.Numerator / multiple.Denominator);
                others.Add((family.Base, whole));
                rest -= whole;
            }
            else if (multiple.IsInteger && family.Unit.IsOne && _families[family].Index == 1
                && _families.ContainsKey(family with { IsRealRoot = true }))
            {
                family = family with { IsRealRoot = true };
            }

            if (!rest.IsZero)
                powers[i] = new Monomial(_families[family].Variable, (int)(rest * _families[family].Index).Numerator);
        }

        return Monomial.Product(powers);
    }

    private static Expr? RealMagnitude(Expr expr) =>
        expr is Call { Operands: [var inside] } call && call.Is(Functions.Abs) && inside.IsReal ? inside : null;

    // Variables come first and alphabetically, so that a leading coefficient is the one that a reader sees first.
    private static int Compare(Family left, Family right) =>
        left.IsConstant != right.IsConstant ? left.IsConstant.CompareTo(right.IsConstant)
        : ExprOrder.Compare(left.Base, right.Base) is not 0 and var byBase ? byBase
        : ExprOrder.Compare(left.Unit, right.Unit) is not 0 and var byUnit ? byUnit
        : left.IsRealRoot.CompareTo(right.IsRealRoot);

    private void Scan(Expr expr)
    {
        if (IsArithmetic(expr))
        {
            StackGuard.Check();
            foreach (var operand in expr.Operands)
                Scan(operand);
        }
        else if (_scanned.Add(expr))
        {
            ScanKernel(expr);
        }
    }

    private void ScanKernel(Expr kernel)
    {
        _context.Step();
        if (!PartsOf(kernel).TrueForAll(part => part.Multiple.Abs() <= MaxExponent
            && IndexWith(part.Family, part.Multiple) <= MaxRootIndex))
        {
            _parts[kernel] = [(new Family(kernel, One), 1)];
        }

        foreach (var (family, multiple) in PartsOf(kernel))
        {
            var isArithmetic = family.Unit.IsOne && IsArithmetic(family.Base);
            if (!isArithmetic || !multiple.IsInteger)
                _families[family] = (0, (int)IndexWith(family, multiple));
            if ((isArithmetic ? family.Base : RealMagnitude(family.Base)) is { } inside)
                Scan(inside);
        }
    }

    private BigInteger IndexWith(Family family, Rational multiple) =>
        Integers.Lcm(_families.TryGetValue(family, out var known) ? known.Index : 1, multiple.Denominator);

    private List<(Family Family, Rational Multiple)> PartsOf(Expr kernel)
    {
        if (!_parts.TryGetValue(kernel, out var parts))
            _parts[kernel] = parts = (kernel is Power power ? SplitPower(power) : null) ?? [(new Family(kernel, One), 1)];
        return parts;
    }

    private List<(Family, Rational)>? SplitPower(Power power)
    {
        var terms = power.Exponent.Terms;
        if (power.Base is Number { Value: { Sign: > 0 } number })
        {
            return [.. PrimePower.FactorsOf(number, 1).SelectMany(_ => terms, (factor, term) =>
                (new Family(Num(factor.Prime), term.WithoutCoefficient), factor.Exponent * term.Coefficient))];
        }

        var takesRealRoots = PowerRules.MayTakeRealRoots(power.Base, _context);
        if (power.Exponent is Number { Value: var exponent })
            return [(new Family(power.Base, One, takesRealRoots && !exponent.IsInteger
                && !exponent.Denominator.IsEven), exponent)];
        if (power.Base.IsZero || (takesRealRoots && !terms.All(term => term.Coefficient.IsInteger)))
            return null;
        return [.. terms.Select(term => (new Family(power.Base, term.WithoutCoefficient), term.Coefficient))];
    }

    /// <summary>
    /// The powers of a base whose exponents are rational multiples of a unit. Real and principal roots never mix.
    /// </summary>
    private readonly record struct Family(Expr Base, Expr Unit, bool IsRealRoot = false)
    {
        public bool IsConstant => !Base.HasSymbols && !Unit.HasSymbols;
    }
}
