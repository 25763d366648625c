using Algebra.Rendering;

namespace Algebra.Tests.Rendering;

public class FallbackTextTests
{
    // The letter beh, then its isolated, final, initial and medial forms, and a vowel mark.
    private const string Arabic = "\u0628\uFE8F\uFE90\uFE91\uFE92\u064E";

    private static readonly TextFont Boxes = TextFont.Load(BoxFont.With(Arabic + "\u05D0\u05D1\u05D2\u0661\u0662面积"));
    private static readonly RenderOptions Registered = new() { FallbackFonts = [Boxes], UseSystemFonts = false };

    // As in the Unicode standard's examples, capitals stand for right-to-left letters.
    [Theory]
    [InlineData("abc", "abc")]
    [InlineData("ABC", "CBA")]
    [InlineData("AB CA", "AC BA")]
    [InlineData("x AB C y", "x C BA y")]
    [InlineData("A xy z B", "B xy z A")]
    [InlineData("A 12 B", "B 12 A")]
    [InlineData("A 3.14, B", "B ,3.14 A")]
    [InlineData("A 50% B", "B 50% A")]
    [InlineData("x A 12 B y", "x B 12 A y")]
    [InlineData("A x 12", "x 12 A")]
    [InlineData("A \u0661\u0662", "\u0661\u0662 A")]
    [InlineData("AB!", "!BA")]
    [InlineData("x AB!", "x BA!")]
    [InlineData("AB ", "BA ")]
    [InlineData("A x (y)", "x (y) A")]
    [InlineData("x A(B)", "x )B(A")]
    public void Characters_are_put_in_the_order_that_they_are_seen(string logical, string visual)
    {
        var glyphs = FallbackText.Shape(Hebrew(logical), Registered);

        string.Concat(glyphs.Select(glyph => logical[glyph.Cluster])).ShouldBe(visual);
    }

    // Brackets from another font than their text are runs of their own, with no letter to show their direction.
    [Theory]
    [InlineData("(\u05E9)")]
    [InlineData("(\u0628)")]
    public void Brackets_are_mirrored_from_right_to_left(string text)
    {
        var glyphs = FallbackText.Shape(text, Registered);

        glyphs[0].Cluster.ShouldBe(2);
        glyphs[0].Glyph.ShouldBe(OpenTypeFont.DefaultText.Find('('));
    }

    [Theory]
    [InlineData("\u0628\u0628\u0628", "\uFE90\uFE92\uFE91")]
    [InlineData("\u0628\u064E\u0628", "\uFE90\u064E\uFE91")]
    public void Arabic_letters_join(string text, string forms) =>
        FallbackText.Shape(text, Registered).Select(placed => placed.Glyph).ShouldBe(forms.Select(form => Boxes.Face.Find(form)));

    [Fact]
    public void The_embedded_font_keeps_Latin_and_the_first_registered_font_takes_the_rest()
    {
        var first = TextFont.Load(BoxFont.With("a面"));

        var glyphs = FallbackText.Shape("a面积", Registered with { FallbackFonts = [first, Boxes] });

        glyphs.Select(placed => placed.Glyph.Font).ShouldBe([OpenTypeFont.DefaultText, first.Face, Boxes.Face]);
    }

    [Fact]
    public void A_character_that_no_font_has_is_glyph_zero() =>
        FallbackText.Shape("a語b", Registered).Select(placed => placed.Glyph.Id == 0).ShouldBe([false, true, false]);

    [Fact]
    public void The_regular_serif_face_is_chosen_from_a_folder_and_broken_files_are_passed_over()
    {
        var folder = Directory.CreateTempSubdirectory();
        var inner = folder.CreateSubdirectory("inner").FullName;
        File.WriteAllBytes(Path.Combine(inner, "A-Broken.ttf"), [1, 2, 3]);
        File.WriteAllBytes(Path.Combine(inner, "A-Empty.otf"), []);
        File.WriteAllBytes(Path.Combine(inner, "A-Serif-Bold.ttf"), BoxFont.With("面", advance: 700, weight: 700));
        File.WriteAllBytes(Path.Combine(inner, "B-Sans.ttf"), BoxFont.With("面积", advance: 800));
        File.WriteAllBytes(Path.Combine(inner, "C-Serif.TTF"), BoxFont.With("面", advance: 900));
        var options = new RenderOptions { InstalledFonts = new(() => [folder.FullName, Path.Combine(inner, "absent")]) };

        var glyphs = FallbackText.Shape("面积語", options);

        glyphs[..2].Select(placed => placed.Advance).ShouldBe([0.9f, 0.8f]);
        glyphs[2].Glyph.Id.ShouldBe((ushort)0);

        // Windows cannot delete a file while it is mapped into memory.
        if (!OperatingSystem.IsWindows())
            folder.Delete(recursive: true);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(40)]
    public void A_damaged_font_is_refused(int length) =>
        Should.Throw<LatexAlgebraException>(
            () => TextFont.Load(BoxFont.With("a").AsSpan(0, length))).Error.Code.ShouldBe("invalid-font");

    private static string Hebrew(string text) => text.Replace('A', '\u05D0').Replace('B', '\u05D1').Replace('C', '\u05D2');
}
