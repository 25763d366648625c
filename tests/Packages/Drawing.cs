// What a new user of LatexAlgebra.Rendering and LatexAlgebra.Documents writes first. .ci/packages runs it outside the checkout.
using Algebra;

var formula = new LatexAlgebra(new Options { Functions = ["f", "g"] }).Parse(@"f\left(x\right)=\frac{\sqrt{x}}{2}");
Console.WriteLine(formula.ToText());
Console.WriteLine(formula.ToSvg()[..4]);
Console.WriteLine(System.Text.Encoding.ASCII.GetString(formula.ToPng(), 1, 3));
Console.WriteLine(new DocumentFilter(DocumentFormat.Markdown).ToMathML("$$x$$").Text[..5]);
