using System.CommandLine;
using Trame.Cli.Output;
using Trame.Cli.Specs;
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
    }.AcceptOnlyFromAmong("hex", "text", "raw");

    public EncodeCommand()
        : base("encode", "Prints the bytes of a message.") => AddAll(_spec, _type, _fields, _format);

    protected override async Task<ExitCode> RunAsync(ParseResult parsed, CancellationToken cancellationToken)
    {
        byte[] bytes = Assignments.Encode(
            SpecLoader.TypeOf(SpecLoader.Load(parsed.GetRequiredValue(_spec)), parsed.GetRequiredValue(_type)),
            parsed.GetValue(_fields) ?? []
        );
        if (parsed.GetValue(_format) == "raw")
        {
            await using Stream output = Console.OpenStandardOutput();
            await output.WriteAsync(bytes, cancellationToken);
        }
        else
        {
            Terminal.Line(parsed.GetValue(_format) == "text" ? Notation.Format(bytes) : BitConverter.ToString(bytes).Replace('-', ' '));
        }

        return ExitCode.Success;
    }
}
