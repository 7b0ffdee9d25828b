using Trame.Generator.Emit.Codecs;
using Trame.Generator.Naming;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Protocols;

/// <summary>Writes the typed client, the interface that a device implements, and the dispatcher between bytes and that interface.</summary>
internal sealed class CommandsEmitter(CodeWriter code, ProtocolModel model, CSharpNames names)
{
    private const string Calls = $"{Known.Commands}.Calls";
    private const string Answer = $"{Known.Commands}.Answer";

    private readonly string _device = names.Own.Qualify(names.Own.Device);
    private readonly string _title = model.Title ?? model.Package;

    public void Write()
    {
        code.Summary($"Sends the commands of {_title} to one device.");
        code.Line("/// <param name=\"channel\">Carries them by the protocol's procedure.</param>");
        code.Block($"public sealed partial class {names.Own.Client}({Known.Commands}.ICommandChannel channel)", () =>
        {
            code.Summary("Carries the commands, and any request that has no method here.");
            code.Line($"public {Known.Commands}.ICommandChannel Channel {{ get; }} = channel;");
            model.Commands.ToList().ForEach(WriteCall);
        });

        code.Summary($"What a device does for each command of {_title}.");
        code.Block($"public partial interface {names.Own.Device}", () =>
        {
            foreach (CommandModel command in model.Commands)
            {
                code.Summary(Summary(command));
                code.Line(
                    $"{ResultOf(command) ?? "void"} {PublicNames.Command(command.Name)}({names.Of(command.Request.Ref).FullName} request);"
                );
            }
        });

        code.Summary($"Hands the requests of {_title} to a device.");
        code.Block($"public static partial class {names.Own.Dispatcher}", () =>
        {
            code.Summary(
                "Decodes a request, has the device carry it out, and encodes what it says. Gives null when the request is no command."
            );
            code.Block($"public static {Known.Commands}.Reply? Dispatch({_device} device, {Known.Bytes} request)", WriteDispatch);
        });
    }

    private static string Summary(CommandModel command) =>
        MessageEmitter.Cite(command.Doc, $"The {command.Name} command.", command.Clause)
        + (command.Unless.Count == 0 ? "" : $" Not on {string.Join(" or ", command.Unless.Select(lack => lack.Member))}.");

    private string? ResultOf(CommandModel command) =>
        (command.Answer, HasOutcomes: command.Done is not null || command.Refused is not null) switch
        {
            (null, false) => null,
            (null, true) => Answer,
            ({ } answer, false) => names.Of(answer).FullName,
            ({ } answer, true) => $"{Answer}<{names.Of(answer).FullName}>",
        };

    private string Descriptor(CommandModel command) =>
        $"{names.Own.Qualify(names.Own.Descriptors)}.{PublicNames.Command(command.Name)}Command";

    private void WriteCall(CommandModel command)
    {
        var locals = new Identifiers("cancellationToken");
        Dictionary<Field, string> arguments = command.Request.Fields.ToDictionary(
            field => field,
            field => locals.Local(names.Of(command.Request.Ref).Property(field))
        );
        string type = names.Of(command.Request.Ref).FullName;
        IEnumerable<string> parameters = command.IsInline
            ? MessageEmitter.Parameters(command.Request, names, field => arguments[field])
            : [$"{type} request"];
        string request = command.IsInline
            ? $"new {type}({string.Join(", ", command.Request.Fields.Select(field => arguments[field]))})"
            : "request";
        string call = command.Answer is not { } answer
            ? "RunAsync"
            : $"{(ResultOf(command) == names.Of(answer).FullName ? "ReadAsync" : "AskAsync")}<{names.Of(answer).FullName}>";
        string task = $"global::System.Threading.Tasks.Task{(ResultOf(command) is { } result ? $"<{result}>" : "")}";
        code.Summary(Summary(command));
        code.Line(
            $"public {task} {PublicNames.Command(command.Name)}Async({string.Join(", ", parameters.Append("global::System.Threading.CancellationToken cancellationToken = default"))}) =>"
        );
        code.Line($"    {Calls}.{call}(Channel, {Descriptor(command)}, {request}, cancellationToken);");
    }

    private void WriteDispatch()
    {
        var locals = new Identifiers("device", "request");
        foreach (CommandModel command in model.Commands)
        {
            string request = locals.Local(PublicNames.Command(command.Name));
            string call = $"device.{PublicNames.Command(command.Name)}({request})";
            string[] body =
                command.Answer is { } answer ? [$"return {Calls}.ToReply<{names.Of(answer).FullName}>({Descriptor(command)}, {call});"]
                : ResultOf(command) is null ? [$"{call};", $"return {Known.Commands}.Reply.None;"]
                : [$"return {Calls}.ToReply({Descriptor(command)}, {call});"];
            code.If($"{Calls}.Is(request, out {names.Of(command.Request.Ref).FullName} {request})", body);
            code.Gap();
        }

        code.Line("return null;");
    }
}
