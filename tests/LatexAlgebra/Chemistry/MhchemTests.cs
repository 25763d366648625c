using CsCheck;

namespace Algebra.Tests;

/// <summary>Each row is chemistry and the plain LaTeX that must give the same markup.</summary>
public class MhchemTests
{
    private const string Yields = @"\xrightarrow{\mkern14mu\mkern14mu}";
    private static readonly LatexAlgebra Algebra = new();

    [Theory]
    [InlineData("C2H6O", @"\mathrm{C_2}\mathrm{H_6}\mathrm{O}")]
    [InlineData("Al2(SO4)3", @"\mathrm{Al_2}(\mathrm{SO_4})_3")]
    [InlineData("K+", @"\mathrm{K}^+")]
    [InlineData("Ca++", @"\mathrm{Ca}^{++}")]
    [InlineData("PO4^3-", @"\mathrm{PO_4}^{3-}")]
    [InlineData("Cu^{2}+", @"\mathrm{Cu}^{2+}")]
    [InlineData("[AuCl4]-", @"[\mathrm{AuCl_4}]^-")]
    [InlineData("Mn^{IV}2", @"\mathrm{Mn}^{\mathrm{IV}}{}_2")]
    [InlineData("Fe0.95O", @"\mathrm{Fe}_{0.95}\mathrm{O}")]
    [InlineData("^14_6C", @"\prescript{14}{6}{\mathrm{C}}")]
    [InlineData("^0_-1e-", @"\prescript{0}{-1}{\mathrm{e}}{}^-")]
    [InlineData("H2^18O", @"\mathrm{H_2}\prescript{18}{}{\mathrm{O}}")]
    [InlineData("Br-(aq)", @"\mathrm{Br}^-\mkern2mu(\mathrm{aq})")]
    [InlineData("S^2-_{(s)}", @"\mathrm{S}^{2-}{}_{(\mathrm{s})}")]
    [InlineData("[Ni(en)3]", @"[\mathrm{Ni}(\mathrm{en})_3]")]
    [InlineData("SO_x M^n+", @"\mathrm{SO}_x~\mathrm{M}^{n+}")]
    [InlineData("O2^{.-}", @"\mathrm{O_2}^{\mkern1mu\bullet\mkern1mu-}")]
    [InlineData("Na^x_{Na} O''_i", @"\mathrm{Na}^\times_{\mathrm{Na}}~\mathrm{O}^{\prime\prime}_{\mathrm{i}}")]
    [InlineData(@"\beta -", @"\mathrm{\beta}^-")]
    public void Writes_species(string equation, string expected) => ShouldMatch($@"\ce{{{equation}}}", expected);

    [Theory]
    [InlineData("3O2", @"3\,\mathrm{O_2}")]
    [InlineData("2,5 O", @"2{,}5\,\mathrm{O}")]
    [InlineData("3/2O", @"\tfrac32\,\mathrm{O}")]
    [InlineData("(3/2) O", @"(3/2)\,\mathrm{O}")]
    [InlineData("2n O + $m$O", @"2n\,\mathrm{O}+m\,\mathrm{O}")]
    [InlineData("pH = 7", @"\mathrm{pH}=7")]
    [InlineData("CuSO4.5H2O", @"\mathrm{CuSO_4}\,{\cdot}\,5\,\mathrm{H_2}\mathrm{O}")]
    [InlineData(@"A\cdot 6B", @"\mathrm{A}\cdot6\,\mathrm{B}")]
    [InlineData("H-C#C=O", @"\mathrm{H}{-}\mathrm{C}{\equiv}\mathrm{C}{=}\mathrm{O}")]
    [InlineData(@"N\bond{->}B\bond{2}C", @"\mathrm{N}{\rightarrow}\mathrm{B}{=}\mathrm{C}")]
    [InlineData(@"^2\bond{-}B", @"{}^2{-}\mathrm{B}")]
    [InlineData(@"\eta^5-Cp 2-ol", @"\mathrm{\eta}^5\text{-}\mathrm{Cp}~2\text{-}\mathrm{ol}")]
    [InlineData("A - B +- C", @"\mathrm{A}-\mathrm{B}\pm\mathrm{C}")]
    [InlineData(@"\alpha + Be", @"\mathrm{\alpha}+\mathrm{Be}")]
    [InlineData("A v + B (^)", @"\mathrm{A}\mkern3mu{\downarrow}+\mathrm{B}\mkern3mu{\uparrow}")]
    [InlineData("Na+2Cl^", @"\mathrm{Na}+2\,\mathrm{Cl}\mkern3mu{\uparrow}")]
    [InlineData(@"40 ^\circ C", @"40\,\prescript{\circ}{}{\mathrm{C}}")]
    [InlineData("F-->X", $@"\mathrm{{F}}^-{Yields}\mathrm{{X}}")]
    [InlineData("->", $"{{}}{Yields}{{}}")]
    [InlineData("A <=>[H+][{hot}] B", @"\mathrm{A}\xrightleftharpoons[{\text{hot}}]{\mkern5mu\mathrm{H}^+\mkern5mu}\mathrm{B}")]
    [InlineData("A ->[[O]] B", @"\mathrm{A}\xrightarrow{\mkern5mu[\mathrm{O}]\mkern5mu}\mathrm{B}")]
    [InlineData("A <-T[a b] B", @"\mathrm{A}\xleftarrow{\mkern5mu\text{a b}\mkern5mu}\mathrm{B}")]
    [InlineData("{B12} + $k_1$", @"\text{B12}+k_1")]
    [InlineData("{H2}+{Cl^-}", @"{\mathrm{H_2}}+{\mathrm{Cl}^-}")]
    [InlineData(@"\frac{[H+]}{$\ce{O2}$}", @"\frac{[\mathrm{H}^+]}{\mathrm{O_2}}")]
    [InlineData(@"\color{red}{O2} 5% N", @"{\color{red}{\mathrm{O_2}}}~5\%~\mathrm{N}")]
    public void Writes_equations(string equation, string expected) => ShouldMatch($@"\ce{{{equation}}}", expected);

    [Theory]
    [InlineData("9.8 m s-2", @"9.8~\mathrm{m}\,\mathrm{s}^{-2}")]
    [InlineData("5cm^3", @"5~\mathrm{cm}^3")]
    [InlineData("8 J*K-1", @"8~\mathrm{J}\mkern1mu{\cdot}\mkern1mu\mathrm{K}^{-1}")]
    [InlineData("8 g/L", @"8~\mathrm{g}/\mathrm{L}")]
    [InlineData("8 J // mol K", @"8~\frac{\mathrm{J}}{\mathrm{mol}\,\mathrm{K}}")]
    [InlineData("6,02e23", @"6{,}02\cdot10^{23}")]
    [InlineData("-1E-7 M", @"-1\times10^{-7}~\mathrm{M}")]
    [InlineData("2x10^3 eV", @"2\times10^3~\mathrm{eV}")]
    [InlineData("96485.33212", @"96\,485.332\,12")]
    [InlineData("(4 +- 1) ^oC", @"(4\pm1)~{}^\circ\mathrm{C}")]
    [InlineData(@"3 \mu m", @"3~\mathrm{\mu}\mathrm{m}")]
    [InlineData(@"2.5 \pm 0.25 g", @"2.5\pm0.25~\mathrm{g}")]
    [InlineData(@"3\times10^8\,m", @"3\times10^8\,\mathrm{m}")]
    [InlineData(@"\lesssim 0.5 s", @"\lesssim~0.5~\mathrm{s}")]
    [InlineData("e-3 Hz0.5", @"10^{-3}~\mathrm{Hz}^{0.5}")]
    [InlineData("40 %", @"40~\%")]
    public void Writes_quantities(string quantity, string expected) => ShouldMatch($@"\pu{{{quantity}}}", expected);

    [Fact]
    public void Shares_cells_with_the_table_around_it() => ShouldMatch(
        @"\begin{aligned}\ce{A &-> B \\[2pt] &= C}\end{aligned}",
        @"\begin{aligned}\ce{A}&\ce{-> B}\\[2pt]&\ce{= C}\end{aligned}");

    [Theory]
    [InlineData("A -> B|A <- B|A <-> B|A <--> B|A <=> B|A <=>> B|A <<=> B")]
    [InlineData(@"\bond{-}|\bond{=}|\bond{#}|\bond{~}|\bond{~-}|\bond{~=}|\bond{-~-}|\bond{...}|\bond{....}|\bond{<-}")]
    public void Draws_each_kind_differently(string kinds) =>
        kinds.Split('|').Select(kind => Markup($@"\ce{{{kind}}}")).ShouldBeUnique();

    [Fact]
    public void A_degree_sign_may_follow_a_superscript() => Algebra.Check(@"\ce{E^{2}°}").Status.ShouldBe(CheckStatus.Valid);

    [Theory]
    [InlineData(@"\ce{A\bond{?!}B}", 11, 2)]
    [InlineData(@"\ce{A + $x}", 8, 1)]
    [InlineData(@"\pu{1 $x}", 6, 1)]
    public void Places_a_fault_inside_the_argument(string latex, int offset, int length)
    {
        var error = Algebra.Check(latex).Error!;
        (error.Code, error.Offset, error.Length).ShouldBe(("invalid-chemistry", offset, length));
    }

    [Theory]
    [InlineData("H2O + H2O + ", "")]
    [InlineData("{^", "}")]
    [InlineData(@"\frac{", "}1")]
    [InlineData(@"\ce{", "}")]
    public void Refuses_what_is_too_long_or_too_deep(string open, string close) => Algebra
        .Check($@"\ce{{{string.Concat(Enumerable.Repeat(open, 5000))}{string.Concat(Enumerable.Repeat(close, 5000))}}}")
        .Status.ShouldBe(CheckStatus.SyntaxError);

    [Fact]
    public void Any_sequence_of_its_signs_can_be_drawn()
    {
        var signs = @"H|Na|e|x|v|2|1/2|+|-|->|<=>|=|#|^|_|(|)|[|]|{a}|{}|{2+}|$x^2$|.|*|,|'|\mu |\;|(aq)|%|//|e3|~|<| "
            .Split('|');
        var arguments = Gen.Int[0, signs.Length - 1].Select(index => signs[index]).Array[0, 10].Select(string.Concat);
        Gen.Select(Gen.Bool.Select(isUnit => isUnit ? @"\pu" : @"\ce"), arguments).Always(
            (command, argument) => Algebra.Check($"{command}{{{argument}}}").Error.ShouldBeNull(),
            count: 5000);
    }

    private static string Markup(string latex) => Algebra.ToMathML(latex, new() { IncludeSource = false });

    private static void ShouldMatch(string chemistry, string expected) => Markup(chemistry).ShouldBe(Markup(expected));
}
