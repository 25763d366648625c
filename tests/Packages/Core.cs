// Each part of the core package. .ci/packages publishes it trimmed and with Native AOT.
using Algebra;

var algebra = new LatexAlgebra().Define("g(x)=x^3");
Console.WriteLine(algebra.Parse(@"\frac{x^2-1}{x-1}").Simplify());
Console.WriteLine(algebra.Parse(@"g'(2)+\int_0^1 2t\,dt").Evaluate());
Console.WriteLine(algebra.Parse("2x=6").Solve("x"));
Console.WriteLine(algebra.Parse("y=6-3x").IsEquivalentTo(algebra.Parse("3x+y=6")));
Console.WriteLine(algebra.Parse(@"\Gamma(x)+|x|").Compile("x")(4));
Console.WriteLine(algebra.Parse(@"\pi").ToDecimal(20));
Console.WriteLine(algebra.ParseMathJson(algebra.ParseText("sqrt(x)/2").ToMathJson()));
Console.WriteLine(algebra.ToMathML(@"\ce{H2O}")[..5]);
