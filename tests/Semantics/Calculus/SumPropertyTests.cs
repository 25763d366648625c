using static Algebra.Tests.Calculus.Results;

namespace Algebra.Tests.Calculus;

/// <summary>Sums of other operations, against loops that add the same terms.</summary>
public class SumPropertyTests
{
    // A sum changes its method above 4 terms, above 200 and above 2,000; a double sum above 141, and a triple one above 27.
    public static TheoryData<int> Sizes => [4, 5, 141, 142, 200, 201, 2000, 2001];

    private static readonly Term[] Terms =
    [
        new("1", (_, _) => 1),
        new("ij", (i, j) => i * j),
        new("(j^2-i)", (i, j) => j * j - i),
        new("|i-2j|", (i, j) => Math.Abs(i - 2 * j)),
        new(@"\min(i,j,30)", (i, j) => Math.Min(Math.Min(i, j), 30)),
        new(@"\max(i-7,3j)", (i, j) => Math.Max(i - 7, 3 * j)),
        new(@"\operatorname{sgn}(i-j)i", (i, j) => Math.Sign(i - j) * i),
        new(@"\left\lfloor\frac{i+j}{3}\right\rfloor", (i, j) => (long)Math.Floor((i + j) / 3.0)),
        new("(-1)^jj", (_, j) => j % 2 == 0 ? j : -j),
        new(@"\begin{cases}i&j=9\\j&j<i\\2&\text{otherwise}\end{cases}", (i, j) => j == 9 ? i : j < i ? j : 2),
    ];

    [Theory]
    [MemberData(nameof(Sizes))]
    public void ADoubleSumIsExact(int size)
    {
        var random = new Random(size);
        foreach (var term in Terms)
        {
            var (first, lower, upper) = (random.Next(-3, 4), Line.From(random, size), Line.From(random, size));
            var latex = $@"\sum_{{i={first}}}^{{{first + size - 1}}}\sum_{{j={lower.In("i")}}}^{{{upper.In("i")}}}{term.Latex}";

            ShouldBeExactly(latex, Total(first, first + size - 1, i => Total(lower.At(i), upper.At(i), j => term.At(i, j))));
        }
    }

    [Theory]
    [InlineData(27)]
    [InlineData(28)]
    [InlineData(201)]
    public void ATripleSumIsExact(int size)
    {
        var random = new Random(size);
        foreach (var term in Terms[..5])
        {
            var (middle, lower, upper) = (Line.From(random, size), Line.From(random, size), Line.From(random, size));
            var latex = $@"\sum_{{k=1}}^{{{size}}}\sum_{{i=1}}^{{{middle.In("k")}}}"
                + $@"\sum_{{j={lower.In("k")}}}^{{{upper.In("i")}}}{term.Latex}";

            ShouldBeExactly(
                latex, Total(1, size, k => Total(1, middle.At(k), i => Total(lower.At(k), upper.At(i), j => term.At(i, j)))));
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void AClosedFormHoldsForEveryLength(int seed)
    {
        var random = new Random(seed);
        var closed = 0;
        foreach (var term in Terms)
        {
            var shift = random.Next(-6, 7);
            var latex = $@"\sum_{{i=1}}^n\sum_{{j=i+({shift})}}^n{term.Latex}";
            var formula = Real.Parse(latex).Evaluate();
            closed += formula.ToLatex().Contains(@"\sum", StringComparison.Ordinal) ? 0 : 1;

            foreach (var n in new[] { 1, 2, 3, 5, 8, 13, 29, 30, 31, 60 })
            {
                var expected = Total(1, n, i => Total(i + shift, n, j => term.At(i, j)));
                formula.Evaluate(("n", n)).ToDouble().ShouldBe(expected, $"{latex} at {n}");
            }
        }

        closed.ShouldBeGreaterThanOrEqualTo(4);
    }

    [Theory]
    [MemberData(nameof(Sizes))]
    public void ASumOfIntegralsKeepsItsExceptionalIndex(int size)
    {
        var special = new Random(size).Next(1, size + 1);

        Real.Parse($@"\sum_{{n=1}}^{{{size}}}n\int_0^\pi\sin(nx)\sin({special}x)dx").Evaluate()
            .ToDouble().ShouldBe(special * Math.PI / 2, 1e-9);
    }

    [Theory]
    [MemberData(nameof(Sizes))]
    public void ASumOfLimitsKeepsItsExceptionalIndex(int size)
    {
        var special = new Random(size).Next(1, size + 1);

        ShouldBeExactly(
            $@"\sum_{{n=1}}^{{{size}}}\lim_{{x\to\infty}}\frac{{n(n-{special})x+14}}{{(n-{special})x+2}}",
            Total(1, size, n => n == special ? 7 : n));
    }

    [Theory]
    [MemberData(nameof(Sizes))]
    public void ASumOfGeometricSumsKeepsTheRatioOne(int size) =>
        ShouldBeExactly(
            $@"\sum_{{i=-2}}^{{{size - 3}}}\sum_{{j=0}}^{{4}}i^j",
            Total(-2, size - 3, i => 1 + i * (1 + i * (1 + i * (1 + i)))));

    [Theory]
    [MemberData(nameof(Sizes))]
    public void AProductOfProductsIsExact(int size) =>
        ShouldBeExactly($@"\prod_{{i=1}}^{{{size}}}\prod_{{j=i}}^{{3}}\frac{{j+1}}{{j}}\cdot3", 729 * 4 * 2 * 4 / 3);

    [Theory]
    [MemberData(nameof(Sizes))]
    public void OneTermWithoutAValueLeavesTheSumWithout(int size)
    {
        var gap = new Random(size).Next(1, size + 1);
        string[] terms =
        [
            $@"\frac{{k-{gap}}}{{k-{gap}}}", $@"0\cdot\frac1{{k^2-{gap * gap}}}", $@"\frac{{\sin(\pi k)}}{{k-{gap}}}",
            $@"(\ln|k-{gap}|-\ln|k-{gap}|)", $@"\frac{{({gap - 1}-k)!}}{{({gap - 1}-k)!}}", $@"\sum_{{j=1}}^k\frac0{{j-{gap}}}",
        ];

        foreach (var term in terms)
        {
            Should.Throw<LatexAlgebraException>(() => Real.Parse($@"\sum_{{k=1}}^{{{size}}}{term}").Evaluate(), term)
                .Error.Code.ShouldBeOneOf("undefined", "division-by-zero");
        }
    }

    [Theory]
    [InlineData(2000)]
    [InlineData(2001)]
    [InlineData(24_576)]
    [InlineData(24_577)]
    [InlineData(90_000)]
    public void ALongNumericSumHasItsDigits(int size)
    {
        var peak = new Random(size).Next(size);
        var expected = Enumerable.Range(1, size).Sum(k => (k % 2 == 0 ? 3 : 1) / (1 + Math.Pow(k - peak, 2)));

        Real.Parse($@"\sum_{{k=1}}^{{{size}}}\frac{{2+(-1)^k}}{{1+(k-{peak})^2}}").Evaluate()
            .ToDouble().ShouldBe(expected, 1e-10);
    }

    private static void ShouldBeExactly(string latex, long expected) =>
        Real.Parse(latex).Evaluate().ToLatex().ShouldBe($"{expected}", latex);

    private static long Total(long first, long last, Func<long, long> term)
    {
        long total = 0;
        for (var index = first; index <= last; index++)
            total += term(index);
        return total;
    }

    private sealed record Term(string Latex, Func<long, long, long> At);

    /// <summary>A bound that is linear in an outer index, and crosses the others inside the range.</summary>
    private sealed record Line(int Slope, int Offset)
    {
        public static Line From(Random random, int size)
        {
            var slope = random.Next(-2, 3);
            return new(slope, random.Next(-5, size) - Math.Min(0, slope) * size / 2);
        }

        public string In(string index) => $"({Slope}){index}+({Offset})";

        public long At(long index) => Slope * index + Offset;
    }
}
