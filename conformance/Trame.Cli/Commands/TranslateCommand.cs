using System.CommandLine;
using Trame.Cli.Errors;
using Trame.Cli.Output;
using Trame.Cli.Specs;
using Trame.Conformance.Translation;

namespace Trame.Cli.Commands;

internal sealed class TranslateCommand : ToolCommand
{
    private const string KitName = "trame";

    private readonly Argument<string> _spec = new("SPEC")
    {
        Description = $"{SpecHelp}. Without one, Trame's own words.",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly Option<string> _language = new("--lang")
    {
        Description = "The language, as in fr.",
        HelpName = "LANG",
        Required = true,
    };
    private readonly Option<string> _output = new("--output")
    {
        Description = "The file. By default, NAME.LANG.po beside the spec.",
        HelpName = "FILE",
    };
    private readonly Option<bool> _check = new("--check")
    {
        Description = "Writes nothing, lists what is missing or stale, and exits 1 if anything is.",
    };

    public TranslateCommand()
        : base("translate", "Writes or updates the .po file that translates a spec.") => AddAll(_spec, _language, _output, _check);

    protected override Task<ExitCode> RunAsync(ParseResult parsed, CancellationToken cancellationToken)
    {
        string language = ToolException.Guard(ExitCode.Usage, () => Translator.TagsOf(parsed.GetRequiredValue(_language))[^1]);
        string? spec = parsed.GetValue(_spec);
        Protocol? protocol = spec is null ? null : SpecLoader.Load(spec);
        string path = parsed.GetValue(_output) ?? Translations.PathFor(spec ?? KitName, language);
        PoFile file = ToolException.Guard(ExitCode.Failure, () => File.Exists(path) ? PoFile.Load(path) : PoUpdate.Start(path, language));
        PoUpdate update = UpdateOf(file, protocol, language);
        if (parsed.GetValue(_check))
        {
            return Task.FromResult(Check(path, update));
        }

        // The file is a translator's work, so a full disk must not leave half of it.
        string text = update.Write();
        string draft = $"{path}.{Environment.ProcessId}.tmp";
        ToolException.Guard(ExitCode.Usage, () => File.WriteAllText(draft, text));
        ToolException.Guard(ExitCode.Usage, () => File.Move(draft, path, overwrite: true));
        int missing = UpdateOf(new PoFile(path, text), protocol, language).Missing.Count();
        Terminal.Line($"{path}: {missing} to translate, {update.Stale.Count()} put aside");
        return Task.FromResult(ExitCode.Success);
    }

    private static PoUpdate UpdateOf(PoFile file, Protocol? protocol, string language)
    {
        List<SourceText> ofKit = [.. Catalogues.OfKit()];
        if (protocol is null)
        {
            return new PoUpdate(file, ofKit, mayAlsoHave: _ => false);
        }

        IEnumerable<SourceText> ofSpec = SpecTexts.Of(protocol.Descriptor).Concat(Catalogues.Of(protocol));
        IEnumerable<SourceText> wanted = Translator.IsBuiltIn(language) ? ofSpec : ofSpec.Concat(ofKit);
        HashSet<string> kitWords = [.. ofKit.Select(text => text.English)];

        // The words of a user's procedure are in C# that the tool does not have, so no entry can be called stale.
        bool hasUnknownWords = protocol is { IsBuiltIn: false, Descriptor.HasCustomProcedure: true };
        return new PoUpdate(file, [.. wanted.DistinctBy(text => text.English)], english => hasUnknownWords || kitWords.Contains(english));
    }

    private static ExitCode Check(string path, PoUpdate update)
    {
        List<string> complaints =
        [
            .. update.Missing.Select(text => $"{path}: missing: {text.English}"),
            .. update.Stale.Select(entry => $"{path}({entry.Lines.Start.Value + 1}): stale: {entry.English}"),
        ];
        complaints.ForEach(Terminal.Line);
        return complaints.Count == 0 ? ExitCode.Success : ExitCode.Failure;
    }
}
