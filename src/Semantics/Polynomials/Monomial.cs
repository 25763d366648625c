namespace Algebra.Semantics.Polynomials;

/// <summary>A product of powers of numbered variables. The default is 1. Exponents are negative only inside a fraction.</summary>
internal readonly struct Monomial : IEquatable<Monomial>
{
    private readonly (int Variable, int Exponent)[]? _powers;

    public Monomial(int variable, int exponent) => _powers = exponent == 0 ? null : [(variable, exponent)];

    private Monomial((int, int)[] powers) => _powers = powers;

    /// <summary>By rising variable, and without zero exponents.</summary>
    public ReadOnlySpan<(int Variable, int Exponent)> Powers => _powers;

    public bool IsOne => Powers.IsEmpty;

    public int TotalDegree
    {
        get
        {
            var degree = 0;
            foreach (var (_, exponent) in Powers)
                degree += exponent;
            return degree;
        }
    }

    public int this[int variable]
    {
        get
        {
            foreach (var power in Powers)
            {
                if (power.Variable == variable)
                    return power.Exponent;
            }

            return 0;
        }
    }

    public static Monomial operator *(Monomial left, Monomial right) =>
        left.IsOne ? right : right.IsOne ? left : Combine(left, right, static (first, second) => first + second);

    public static Monomial operator /(Monomial left, Monomial right) =>
        right.IsOne ? left : Combine(left, right, static (first, second) => first - second);

    /// <summary>Multiplies by halves, so that a long product is not copied once for each of its factors.</summary>
    public static Monomial Product(ReadOnlySpan<Monomial> factors) => factors.Length switch
    {
        0 => default,
        1 => factors[0],
        _ => Product(factors[..(factors.Length / 2)]) * Product(factors[(factors.Length / 2)..]),
    };

    public static Monomial Gcd(Monomial left, Monomial right) => Combine(left, right, Math.Min);

    /// <summary>The lexicographic order in which variable 0 is the highest.</summary>
    public static int Compare(Monomial left, Monomial right)
    {
        var first = left.Powers;
        var second = right.Powers;
        for (var i = 0; i < first.Length || i < second.Length; i++)
        {
            if (i == second.Length || (i < first.Length && first[i].Variable < second[i].Variable))
                return first[i].Exponent;
            if (i == first.Length || first[i].Variable > second[i].Variable)
                return -second[i].Exponent;
            if (first[i].Exponent != second[i].Exponent)
                return first[i].Exponent - second[i].Exponent;
        }

        return 0;
    }

    public bool Divides(Monomial multiple)
    {
        foreach (var (variable, exponent) in Powers)
        {
            if (multiple[variable] < exponent)
                return false;
        }

        return true;
    }

    public Monomial Pow(int exponent) => exponent == 0 || IsOne
        ? default
        : new Monomial(Array.ConvertAll(_powers!, power => (power.Variable, power.Exponent * exponent)));

    public Monomial Without(int variable) => this / new Monomial(variable, this[variable]);

    public bool Equals(Monomial other) => Compare(this, other) == 0;

    public override bool Equals(object? obj) => obj is Monomial other && Equals(other);

    public override int GetHashCode()
    {
        var hash = 0;
        foreach (var (variable, exponent) in Powers)
            hash = (hash * 31 + variable) * 1009 + exponent;
        return hash;
    }

    private static Monomial Combine(Monomial left, Monomial right, Func<int, int, int> combine)
    {
        const int MaxOnStack = 32;
        var first = left.Powers;
        var second = right.Powers;
        var most = first.Length + second.Length;
        Span<(int, int)> powers = most <= MaxOnStack ? stackalloc (int, int)[most] : new (int, int)[most];
        var count = 0;
        for (int i = 0, j = 0; i < first.Length || j < second.Length;)
        {
            var inFirst = i < first.Length ? first[i].Variable : int.MaxValue;
            var inSecond = j < second.Length ? second[j].Variable : int.MaxValue;
            var exponent = combine(inFirst <= inSecond ? first[i++].Exponent : 0, inSecond <= inFirst ? second[j++].Exponent : 0);
            if (exponent != 0)
                powers[count++] = (Math.Min(inFirst, inSecond), exponent);
        }

        return count == 0 ? default : new Monomial(powers[..count].ToArray());
    }
}
