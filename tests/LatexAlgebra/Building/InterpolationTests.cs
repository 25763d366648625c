using System.Globalization;

namespace Algebra.Tests.Building;

public class InterpolationTests
{
    private static readonly LatexAlgebra Algebra = new();

    [Theory]
    [InlineData("")]
    [InlineData("de-DE")]
    [InlineData("sv-SE")]
    public void A_number_is_one_operand_in_every_culture(string culture)
    {
        CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo(culture);
        var (a, b) = (-3, 0.5);

        Algebra.Parse($"{a}^2+{b}").ToLatex().ShouldBe("(-3)^2+0.5");
        new LatexAlgebra(new Options { DecimalComma = true }).Parse($"{a}^2+{b}").Evaluate().ToLatex().ShouldBe("9{,}5");
    }

    [Fact]
    public void A_hole_is_read_as_a_letter_would_be()
    {
        var (two, twelve, sum, x) = (2, 12, Algebra.Parse("x+1"), Algebra.Variable("x"));

        Algebra.Parse($"3{two}").ToDouble().ShouldBe(6);
        Algebra.Parse($"2^{twelve}").ToDouble().ShouldBe(4096);
        Algebra.Parse($@"\frac{twelve}{two}").ToDouble().ShouldBe(6);
        Algebra.Parse($@"{two}\frac12").ToDouble().ShouldBe(1);
        Algebra.Parse($"{1e-7}").ToDouble().ShouldBe(1e-7);
        Algebra.Parse($@"\sin {two}x").ShouldBe(Algebra.Parse(@"\sin 2x"));
        Algebra.Parse($"2{sum}^2").ShouldBe(Algebra.Parse("2(x+1)^2"));
        Algebra.Parse($"a_{twelve}").ShouldBe(Algebra.Parse("a_{12}"));
        Algebra.Parse($@"\int_{two}^{twelve} {sum}\,d{x}").ShouldBe(Algebra.Parse(@"\int_2^{12}(x+1)\,dx"));
    }

    [Fact]
    public void A_string_is_a_formula_of_its_own_unless_it_is_raw()
    {
        var (sum, sign, breakOut) = ("1+2", "+", "1)+(2");

        Algebra.Parse($"2{sum}").ToDouble().ShouldBe(6);
        Algebra.Parse($"2{sign:raw}3").ToDouble().ShouldBe(5);
        Algebra.TryParse($"3({breakOut})").Success.ShouldBeFalse();
    }

    [Fact]
    public void A_format_rounds() => Algebra.Parse($"{Math.PI:F2}").ToLatex().ShouldBe("3.14");

    [Fact]
    public void A_number_cannot_be_a_bound_variable() =>
        Algebra.TryParse($@"\int x\,d{2}").Diagnostics.Single().Code.ShouldBe("misplaced-hole");

    [Fact]
    public void Holes_stay_apart_where_runs_of_letters_are_names() =>
        new LatexAlgebra(new Options { MultiLetterNames = true }).Parse($"{2}{3}cost").Evaluate(("cost", 5)).ToDouble()
            .ShouldBe(30);
}
