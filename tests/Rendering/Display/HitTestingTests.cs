using System.Drawing;
using Algebra.Rendering;
using static Algebra.Tests.Rendering.Typeset;

namespace Algebra.Tests.Rendering;

public class HitTestingTests
{
    private const string Tex = @"\frac{\alpha}{12}-x";

    [Theory]
    [InlineData(0.6, -0.9, @"\alpha")]
    [InlineData(0.9, 0.4, "2")]
    [InlineData(0.6, -0.25, @"\frac{\alpha}{12}")]
    [InlineData(1.8, -0.05, "-")]
    [InlineData(2.7, -1.2, null)]
    public void A_point_maps_to_its_source(float x, float y, string? source) =>
        (Formula(Tex).SpanAt(new(x, y)) is { } span ? Tex.Substring(span.Start, span.Length) : null).ShouldBe(source);

    [Theory]
    [InlineData(6, 6, 1)]
    [InlineData(8, 0, 1)]
    [InlineData(14, 2, 2)]
    [InlineData(0, 17, 4)]
    public void A_span_maps_to_its_items(int start, int length, int count) =>
        Formula(Tex).BoundsOf(new(start, length)).Length.ShouldBe(count);

    [Fact]
    public void Regions_are_found_from_the_inside_out() =>
        Formula(@"\href{/a}{1\cssId{b}{2}}", InEm with { Trust = true }).RegionsAt(new PointF(0.75f, -0.3f))
            .Select(region => (region.Kind, region.Value)).ShouldBe([(RegionKind.Id, "b"), (RegionKind.Link, "/a")]);
}
