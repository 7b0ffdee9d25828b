using System.CommandLine;
using Trame.Cli.Errors;
using Trame.Cli.Input;
using Trame.Cli.Output;
using Trame.Cli.Specs;
using Trame.Conformance.Formats;
using Trame.Descriptors;
using Trame.Text;

namespace Trame.Cli.Commands;

internal sealed class EncodeCommand : ToolCommand
{
    private readonly Argument<string> _spec = SpecArgument();
    private readonly Argument<string> _type = new("TYPE") { Description = "A frame or a message of the spec." };
    private readonly Argument<string[]> _fields = new("FIELD=VALUE")
    {
        Description = "A field inside another is outer.inner, and an element list.0.",
        Arity = ArgumentArity.ZeroOrMore,
    };
    private readonly Option<string> _format = new Option<string>("--format")
    {
        Description = "Hex digits (the default), text with control characters named, or the bytes themselves.",
    }.AcceptOnlyFromAmong(Format.Hex.Word(), Format.Text.Word(), Format.Raw.Word());

    public EncodeCommand()
        : base("encode", "Prints the bytes of a message.") => AddAll(_spec, _type, _fields, _format);

    private enum Format
    {
        Hex,
        Text,
        Raw,
    }

    protected override async Task<ExitCode> RunAsync(ParseResult parsed, CancellationToken cancellationToken)
    {
        Protocol protocol = SpecLoader.Load(parsed.GetRequiredValue(_spec));
        TypeDescriptor type = SpecLoader.TypeOf(protocol, parsed.GetRequiredValue(_type));
        byte[] bytes = Assignments.Encode(type, parsed.GetValue(_fields) ?? []);
        Format format = Keywords.Parse<Format>(parsed.GetValue(_format)) ?? Format.Hex;
        if (format == Format.Raw)
        {
            await using Stream output = Console.OpenStandardOutput();
            await output.WriteAsync(bytes, cancellationToken);
        }
        else
        {
            Terminal.Line(format == Format.Text ? Notation.Format(bytes) : BitConverter.ToString(bytes).Replace('-', ' '));
        }

        return ExitCode.Success;
    }
}
