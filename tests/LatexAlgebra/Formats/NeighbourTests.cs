using Algebra.Semantics;

namespace Algebra.Tests.Formats;

/// <summary>LaTeX goes wrong where two parts meet, so each kind of operand is written beside each other kind.</summary>
public class NeighbourTests
{
    private static readonly LatexAlgebra WithF = new(new Options { Functions = ["f"] });

    private static readonly Expr[] Operands =
    [
        .. """
        2 ; 2.5 ; 0.\overline{3} ; 2\frac13 ; x ; g ; d ; e ; E ; \pi ; y' ; x_1 ; \mathrm{cost} ; \dot q ; \Gamma ; \Delta ; \infty
        -2 ; -x ; x+1 ; 2x ; \frac12 ; \frac{x}{y} ; x^2 ; 2^x ; 10^3 ; (x+1)^2 ; (-x)^2 ; \sqrt2 ; \sqrt[3]{x} ; e^x ; \exp(x)
        \ln4 ; \ln x ; \ln|x| ; (\ln x)^2 ; \sin^2x ; \sin(x)^{-2} ; \sin30^\circ ; \log_2x ; (\sin x)! ; \max(x,y) ; f(x) ; f'(x)^2
        n! ; 3! ; (-x)! ; 5\% ; 30^\circ ; 3^* ; z^* ; \overline{x+1} ; |x| ; |x|^2 ; \lfloor x\rfloor ; \binom{n}{2} ; x\bmod2
        \sum_{k=1}^nk ; \int x\,dx ; \lim_{x\to0}x ; \frac{dy}{dx} ; \frac{d}{dx}x^2 ; \left.x\right|_{x=1} ; (x^2)' ; \Gamma(x)
        """.Split([" ; ", "\n"], StringSplitOptions.TrimEntries).Select(latex => WithF.Parse(latex).Tree),
    ];

    [Theory]
    [InlineData("product")]
    [InlineData("longer product")]
    [InlineData("difference")]
    [InlineData("power")]
    public void EveryPairReadsBack(string shape)
    {
        var misread =
            from left in Operands
            from right in Operands
            let tree = shape switch
            {
                "product" => new Product(left, right),
                "longer product" => new Product(new Number(7), left, right, new Symbol("t")),
                "difference" => new Sum(left, new Negation(right)),
                _ => (Expr)new Power(left, right),
            }
            let latex = new Formula(WithF, tree).ToLatex()
            where WithF.TryParse(latex).Formula.Tree != tree
            select latex;
        string.Join("   ", misread).ShouldBe("");
    }
}
