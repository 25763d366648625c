using System.CommandLine;
using Algebra.Rendering;

namespace Algebra.Cli;

/// <summary>The options of <c>render</c> that say how a picture looks.</summary>
internal sealed class PictureOptions
{
    private readonly Option<string> _font = ReadingOptions.One("--font", "path", "An OpenType math font to use instead of ours.");
    private readonly Option<string[]> _fallbacks =
        ReadingOptions.Many("--text-font", "path", "A font for other scripts. Repeatable.");
    private readonly Option[] _settings = Array.ConvertAll(PictureSetting.All, OptionFor);

    public PictureOptions(Command command)
    {
        foreach (var option in (Option[])[.. _settings, _font, _fallbacks])
            command.Add(option);
    }

    /// <summary>The settings that were given, as a batch would give them.</summary>
    public List<(string Name, string Value)> ReadSettings(System.CommandLine.ParseResult parsed) =>
    [
        .. _settings.Where(option => parsed.GetResult(option) is { Implicit: false }).Select(option => (
            option.Name[2..],
            option is Option<bool> flag ? parsed.GetValue(flag).ToString() : parsed.GetRequiredValue((Option<string>)option))),
    ];

    /// <summary>The fonts, which only the command line can name: a batch reads no file.</summary>
    public RenderOptions ReadFonts(System.CommandLine.ParseResult parsed) => new()
    {
        Font = parsed.GetValue(_font) is { } font ? Load(font, data => MathFont.Load(data)) : MathFont.Default,
        FallbackFonts = [.. (parsed.GetValue(_fallbacks) ?? []).Select(path => Load(path, data => TextFont.Load(data)))],
    };

    private static Option OptionFor(PictureSetting setting) => setting.Value is null
        ? new Option<bool>("--" + setting.Name) { Description = setting.Help }
        : ReadingOptions.One("--" + setting.Name, setting.Value, setting.Help);

    private static T Load<T>(string path, Func<byte[], T> load)
    {
        try
        {
            return load(File.Exists(path) ? File.ReadAllBytes(path) : throw new UsageException($"There is no file {path}."));
        }
        catch (LatexAlgebraException badFont)
        {
            throw new UsageException($"{path}: {badFont.Error.Message}");
        }
    }
}
