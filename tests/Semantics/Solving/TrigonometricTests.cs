using static Algebra.Tests.Solving.Answers;

namespace Algebra.Tests.Solving;

public class TrigonometricTests
{
    [Theory]
    [InlineData(@"\sin x=0", @"\{\pi k\mid k\in\mathbb{Z}\}")]
    [InlineData(
        @"\sin x=\frac{1}{2}",
        @"\{\frac{\pi}{6}+2\pi k\mid k\in\mathbb{Z}\}\cup\{\frac{5\pi}{6}+2\pi k\mid k\in\mathbb{Z}\}")]
    [InlineData(@"\tan 2x=1", @"\{\frac{\pi}{8}+\frac{\pi k}{2}\mid k\in\mathbb{Z}\}")]
    [InlineData(@"2\sin^2x-\sin x-1=0", @"\{\frac{\pi}{2}+\frac{2\pi k}{3}\mid k\in\mathbb{Z}\}")]
    [InlineData(@"\sin x+\cos x=1", @"\{2\pi k\mid k\in\mathbb{Z}\}\cup\{\frac{\pi}{2}+2\pi k\mid k\in\mathbb{Z}\}")]
    [InlineData(@"\sin 5x=\sin 3x", @"\{\pi k\mid k\in\mathbb{Z}\}\cup\{\frac{\pi}{8}+\frac{\pi k}{4}\mid k\in\mathbb{Z}\}")]
    [InlineData(@"\sin x=\sqrt{3}\cos x", @"\{\frac{\pi}{3}+\pi k\mid k\in\mathbb{Z}\}")]
    [InlineData(@"\frac{\sin x}{1-\cos x}=0", @"\{\pi+2\pi k\mid k\in\mathbb{Z}\}")]
    [InlineData(@"\tan x\cos x=\sin x", @"\mathbb{R}\setminus\{\frac{\pi}{2}+\pi k\mid k\in\mathbb{Z}\}")]
    [InlineData(@"\sin(\cos x)=0", @"\{\frac{\pi}{2}+\pi k\mid k\in\mathbb{Z}\}")]
    [InlineData(@"x\sin x=0", @"\{\pi k\mid k\in\mathbb{Z}\}")]
    [InlineData(@"\frac{\sin x}{x}=0", @"\{\pi k\mid k\in\mathbb{Z}\land k\ne 0\}")]
    [InlineData(@"\sin(\ln x)=0", @"\{e^{\pi k}\mid k\in\mathbb{Z}\}")]
    [InlineData(@"\cos x\ge0", @"\bigcup_{k=-\infty}^{\infty}[-\frac{\pi}{2}+2\pi k,\frac{\pi}{2}+2\pi k]")]
    public void Solutions_come_with_their_least_periods(string statement, string set) => SetOf(statement).ShouldBe(set);

    [Theory]
    [InlineData(@"\sin x=\frac{1}{2}, 0\le x<2\pi", @"\frac{\pi}{6}; \frac{5\pi}{6}")]
    [InlineData(@"\cos x=-1, x\in[0,4\pi]", @"\pi; 3\pi")]
    [InlineData(@"\tan^2x=3, 0<x<\pi", @"\frac{\pi}{3}; \frac{2\pi}{3}")]
    [InlineData(@"8\cos^3x-4\cos^2x-4\cos x+1=0, 0<x<\pi", @"\frac{\pi}{7}; \frac{3\pi}{7}; \frac{5\pi}{7}")]
    [InlineData(@"2\sin x=1,0^\circ\le x<360^\circ", @"30^{\circ}; 150^{\circ}")]
    public void Bounds_make_the_solutions_finite(string equation, string roots) => RootsOf(equation).ShouldBe(roots);

    [Fact]
    public void Degrees_give_degrees() =>
        Plain(new LatexAlgebra(Patient with { Angle = AngleUnit.Degrees }).Parse(@"\tan x=1").Solve("x").Set!)
            .ShouldBe(@"\{45+180k\mid k\in\mathbb{Z}\}");

    [Fact]
    public void The_index_is_a_letter_that_the_equation_does_not_use() =>
        SetOf(@"\sin(kx)=0").ShouldBe(@"\{\frac{\pi n}{k}\mid n\in\mathbb{Z}\}");
}
