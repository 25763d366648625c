using static Algebra.Tests.Reading.Reader;

namespace Algebra.Tests.Reading;

public class StructureTests
{
    [Theory]
    [InlineData("(p,q)", "Tuple(p,q)")]
    [InlineData(@"x\in(0,1)", "In(x,Interval()(0,1))")]
    [InlineData("[p,q)", "Interval[)(p,q)")]
    [InlineData("]p,q[", "Interval()(p,q)")]
    [InlineData(@"(-\infty,1)\cup(2,3)", "Union(Interval()(Neg(Infinity),1),Interval()(2,3))")]
    [InlineData(@"\mathbb{R}-\{0\}", "Difference(Reals,Set(0))")]
    [InlineData(@"\complement_UA", "Difference(U,A)")]
    [InlineData(@"\{x\in\mathbb{Z}:x>0\}", "SetBuilder(In(x,Integers),Greater(x,0))")]
    [InlineData(@"\{x||x-1\mid<2\}", "SetBuilder(x,Less(abs(Sum(x,Neg(1))),2))")]
    [InlineData(@"\left\{x\mid x<1\right.\text{ or }\left.x>2\right\}", "SetBuilder(x,Or(Less(x,1),Greater(x,2)))")]
    [InlineData(@"\langle1,2,3\rangle", "Vector(1,2,3)")]
    [InlineData("[[1,2],[3,4]]", "Matrix2x2(1,2,3,4)")]
    [InlineData("1:2:3", "Ratio(1,2,3)")]
    [InlineData(@"(0,1]\bigcup[2,3)", "Union(Interval(](0,1),Interval[)(2,3))")]
    [InlineData("(0,1)U(2,3)", "Union(Interval()(0,1),Interval()(2,3))", "ambiguous-notation")]
    [InlineData(@"\cup_{k=1}^nA_k", "BigUnion[k](A_(k),1,n)")]
    public void Brackets_make_tuples_intervals_and_sets(string latex, string tree, params string[] warnings) =>
        ShouldRead(latex, tree, warnings);

    [Theory]
    [InlineData(@"0\le t<1", "LessOrEqual-Less(0,t,1)")]
    [InlineData(@"x=1\pm y", "Equal(x,Sum(1,PlusMinus(y)))")]
    [InlineData(@"\approx2.5", "Approximately(Omitted,5/2)")]
    [InlineData("<0.01", "Less(Omitted,1/100)")]
    [InlineData(@"\neg p\land q\to r", "Implies(And(Not(p),q),r)")]
    [InlineData(@"p\wedge\sim q", "And(p,Not(q))")]
    [InlineData(@"\forall x\in\mathbb{R},x^2\ge0", "ForAll(In(x,Reals),GreaterOrEqual(Pow(x,2),0))")]
    public void Relations_chain_and_logic_joins_them(string latex, string tree, params string[] warnings) =>
        ShouldRead(latex, tree, warnings);

    [Theory]
    [InlineData(@"y=2x\ (x>0)", "Sequence(Equal(y,Mul(2,x)),Greater(x,0))")]
    [InlineData(@"y=\sqrt{x}(x\ge0)", "Sequence(Equal(y,Root(x)),GreaterOrEqual(x,0))")]
    [InlineData(@"x=\pi k\text{ for integers }k", "Piecewise(Equal(x,Mul(pi,k)),In(k,Integers))")]
    [InlineData(@"x\text{ for }x>0\text{ for }y>0", "Piecewise(Piecewise(x,Greater(x,0)),Greater(y,0))")]
    [InlineData(@"\text{Domain: }[0,1]", @"Sequence(""Domain"",Interval[](0,1))")]
    public void A_condition_after_a_value_is_no_factor(string latex, string tree, params string[] warnings) =>
        ShouldRead(latex, tree, warnings);

    [Theory]
    [InlineData(@"\begin{cases}1&t>0\\0&\text{else}\end{cases}", "Piecewise(1,Greater(t,0),0)")]
    [InlineData(@"\begin{cases}t&-1<t<1\\0&:t\ge1\end{cases}", "Piecewise(t,Less-Less(Neg(1),t,1),0,GreaterOrEqual(t,1))")]
    [InlineData(@"\begin{cases}t\quad t>0\\-t\quad t\le0\end{cases}", "Piecewise(t,Greater(t,0),Neg(t),LessOrEqual(t,0))")]
    [InlineData(
        @"\begin{cases}n/2&\text{if $n$ is even}\\n&\text{otherwise}\end{cases}",
        "Piecewise(Div(n,2),Equal(mod(n,2),mod(0,2)),n)")]
    [InlineData(@"\{t>2:1,t<0:2,3\}", "Piecewise(1,Greater(t,2),2,Less(t,0),3)")]
    [InlineData(@"t\{t>0\}", "Mul(t,Piecewise(1,Greater(t,0)))")]
    [InlineData(@"\left\{\begin{array}{rcl}x+y&=&1\\-x&=&2\end{array}\right.", "System(Equal(Sum(x,y),1),Equal(Neg(x),2))")]
    [InlineData(@"\begin{aligned}x&=1+\\&2\\&=3\end{aligned}", "Equal-Equal(x,Sum(1,2),3)")]
    public void Cases_are_piecewise_unless_each_row_is_a_statement(string latex, string tree, params string[] warnings) =>
        ShouldRead(latex, tree, warnings);

    [Theory]
    [InlineData(@"\begin{bmatrix}1&2\\3&4\end{bmatrix}^T", "transpose(Matrix2x2(1,2,3,4))")]
    [InlineData(@"\left|\begin{array}{cc}a&b\\c&d\end{array}\right|", "det(Matrix2x2(a,b,c,d))")]
    [InlineData(@"\vec u\times\vec v", @"cross(\vec{u},\vec{v})")]
    [InlineData(@"\vec u\cdot\vec v", @"dot(\vec{u},\vec{v})")]
    public void Matrices_take_their_meaning_from_their_brackets(string latex, string tree, params string[] warnings) =>
        ShouldRead(latex, tree, warnings);
}
