namespace Algebra.Tests.Formats;

public class MathJsonTests
{
    private static readonly LatexAlgebra Plain = new();

    [Theory]
    [InlineData("-2x+1.50", """["Add",["Multiply",-2,"x"],1.50]""")]
    [InlineData(@"-\frac12", """["Rational",-1,2]""")]
    [InlineData("12345678901234567890", """{"num":"12345678901234567890"}""")]
    [InlineData(@"0.1\overline{6}", """{"num":"0.1(6)"}""")]
    [InlineData(@"e^{i\pi}", """["Power","ExponentialE",["Multiply",["Complex",0,1],"Pi"]]""")]
    [InlineData(@"\log_2x", """["Log","x",2]""")]
    [InlineData(@"5\%", """{"fn":["Divide",5,100],"notation":"percent"}""")]
    [InlineData(@"a<b\le c", """{"fn":["And",["Less","a","b"],["LessEqual","b","c"]],"notation":"chain"}""")]
    [InlineData(@"\sum_{i=1}^nx_i", """["Sum",["Subscript","x","i_"],["Limits","i_",1,"n"]]""")]
    [InlineData("f''(2)", """["Apply",["Derivative","f",2],2]""")]
    [InlineData("[0,1)", """["Interval",0,["Open",1]]""")]
    [InlineData(@"5\text{ cm}", """["Quantity",5,"cm"]""")]
    [InlineData(@"\angle ABC_1", null)]
    [InlineData(@"\left[x^2\right]_1^3+(x^2)'", null)]
    [InlineData(@"\operatorname{nPr}(5,2)+|(3,4)|+\log(1,2,3)", null)]
    [InlineData(@"\approx\pm2", null)]
    public void WritesWhatReadsBack(string latex, string? json)
    {
        var formula = Plain.Parse(latex);
        if (json is not null)
            formula.ToMathJson().ShouldBe(json);
        Plain.ParseMathJson(formula.ToMathJson()).Tree.ShouldBe(formula.Tree);
    }

    [Theory]
    [InlineData("""["Subtract",["Square","x"],["Complex",3,-4]]""", "x^2-(3-4i)")]
    [InlineData("""["InvisibleOperator",["Delimiter",["Add","x",-1]],"y"]""", "(x-1)y")]
    [InlineData("""["InvisibleOperator",2,["Divide",1,4]]""", @"2\frac14")]
    [InlineData("""{"fn":["Lb",{"sym":"x","latex":"x"}],"latex":"\\log_2x"}""", @"\log_2x")]
    [InlineData("1.5e-30", @"1.5\times10^{-30}")]
    [InlineData("""["Sum","A_i",["Tuple","i",1,"n"]]""", @"\sum_{i=1}^nA_i")]
    [InlineData("""["Integrate",["Function",["Block","x"],"x"],["Limits","x",0,1]]""", @"\int_0^1x\,dx")]
    [InlineData("""["Limit",["Function",["Block","x"],"x"],0,1]""", @"\lim_{x\to0^+}x")]
    [InlineData("""["Measurement","x",1]""", @"x\pm1")]
    [InlineData("""["Congruent","a","b",3]""", @"a\equiv b\pmod3")]
    [InlineData("""["Matrix",["List",["List",1],["List",3]],"'[]'"]""", @"\begin{bmatrix}1\\3\end{bmatrix}")]
    [InlineData("""["List",["Equal","x",1],["Equal","y",2]]""", @"\begin{cases}x=1\\y=2\end{cases}")]
    [InlineData("""["Quantity",5,["Divide","m",["Power","s",2]]]""", @"5\,\mathrm{m/s^2}")]
    [InlineData("""["Assign","f",["Function",["Block","x"],"x"]]""", "f(x):=x")]
    public void ReadsWhatComputeEngineWrites(string json, string latex) =>
        Plain.ParseMathJson(json).Tree.ShouldBe(Plain.Parse(latex).Tree);

    [Theory]
    [InlineData("", "invalid-json", 0)]
    [InlineData("""["Add",1,""", "invalid-json", 9)]
    [InlineData("""["Add","é", oops]""", "invalid-json", 12)]
    [InlineData("1 2", "invalid-json", 2)]
    [InlineData("""["Add","é",["Zeta",2]]""", "unknown-operator", 11)]
    [InlineData("""["Add",1,["Power",2]]""", "invalid-mathjson", 9)]
    [InlineData("""["Add",1,["Open",2]]""", "invalid-mathjson", 9)]
    [InlineData("""["Add",1,null]""", "invalid-mathjson", 9)]
    [InlineData("[]", "invalid-mathjson", 0)]
    [InlineData("""["Matrix",["List",["List",1],["List",2,3]]]""", "invalid-mathjson", 0)]
    [InlineData("""["Sqrt","x_mark0input"]""", "invalid-mathjson", 8)]
    [InlineData("""["Sqrt",{"num":"1x"}]""", "invalid-number", 8)]
    [InlineData("""["Sqrt",["Error","'missing'"]]""", "incomplete", 8)]
    public void ReportsThePlaceOfAnError(string json, string code, int offset)
    {
        var error = Plain.TryParseMathJson(json).Diagnostics.ShouldHaveSingleItem();
        (error.Code, error.Offset).ShouldBe((code, offset));
        Should.Throw<LatexAlgebraException>(() => Plain.ParseMathJson(json));
    }

    [Fact]
    public void AnEvaluationErrorPointsIntoTheJson() =>
        Should.Throw<LatexAlgebraException>(() => Plain.ParseMathJson("""["Add",1,["Divide",1,0]]""").Evaluate())
            .Error.Offset.ShouldBe(9);

    [Theory]
    [InlineData(1900, true)]
    [InlineData(2100, false)]
    [InlineData(100_000, false)]
    public void ReadsAnyDepthThatATreeCanHaveOnASmallStack(int depth, bool isRead)
    {
        var json = string.Concat(Enumerable.Repeat("[\"Sin\",", depth)) + "1" + new string(']', depth);
        ParseResult? result = null;
        var thread = new Thread(() => result = Plain.TryParseMathJson(json), 256 * 1024);
        thread.Start();
        thread.Join();
        result!.Diagnostics.Select(found => found.Code).ShouldBe(isRead ? [] : ["limit-exceeded"]);
    }

    [Fact]
    public void NoInputThrows()
    {
        var operators = ("Add Subtract Multiply InvisibleOperator Rational Complex Which List Matrix Set Condition Interval "
            + "Open Sum Integrate Limits Tuple Element Limit D Prime Function Block Apply Derivative "
            + "Subscript Sequence Delimiter Quantity Assign ForAll Less Sin f").Split(' ');
        string[] leaves = ["1", "-1", "\"x\"", "\"i\"", "\"Nothing\"", "\"'a'\"", "null", "{}"];
        var random = new Random(1);
        for (var i = 0; i < 5000; i++)
        {
            var result = Plain.TryParseMathJson(Term(3));
            if (result.Success)
                result.Formula.ToLatex().ShouldNotContain(@"\square");
            else
                result.Diagnostics.ShouldContain(found => found.Severity == Severity.Error);
        }

        string Term(int depth) => depth == 0 || random.Next(3) == 0
            ? leaves[random.Next(leaves.Length)]
            : $"[\"{operators[random.Next(operators.Length)]}\"{Operands(depth - 1)}]";

        string Operands(int depth) => string.Concat(Enumerable.Range(0, random.Next(4)).Select(_ => "," + Term(depth)));
    }
}
