using Trame.Language.Model;

namespace Trame.Generator.Emit.Protocols;

/// <summary>Writes the interface that a device implements, and the dispatcher between bytes and that interface.</summary>
internal sealed class DeviceEmitter(CodeWriter code, ProtocolModel model, ShortNames names)
{
    private readonly List<CommandMethod> _methods = [.. model.Commands.Select(command => new CommandMethod(command, names))];

    public void Write()
    {
        code.Summary($"What a device does for each command of {model.DisplayName}.");
        code.Block($"public partial interface {names.Own.Device}", () => _methods.ForEach(DeclareMethod));

        code.Summary($"Hands the requests of {model.DisplayName} to a device.");
        code.Block($"public static partial class {names.Own.Dispatcher}", () =>
        {
            string[] parameters = [$"{names.OfOwn(names.Own.Device)} device", "System::ReadOnlySpan<byte> request"];
            code.StartGenerated(
                "Decodes a request, has the device carry it out, and encodes what it says. Gives null when the request is no command."
            );
            code.Block(Fragment.Call("public static Commands::Reply? Dispatch", parameters), WriteDispatch);
        });
    }

    private static Fragment[] CarryOut(CommandMethod method, string request)
    {
        Fragment call = Fragment.Call($"device.{method.Name}", request);
        if (method.ResultType is null)
        {
            return [call + ";", "return Commands::Reply.None;"];
        }

        string toReply = method.AnswerType is null ? "ToReply" : $"ToReply<{method.AnswerType}>";
        return [Fragment.Call($"return Commands::Calls.{toReply}", method.Descriptor, call) + ";"];
    }

    private void DeclareMethod(CommandMethod method)
    {
        string result = method.ResultType ?? "void";
        code.StartGenerated(method.Summary);
        string body = method.RefusesByDefault ? " => Commands::Answer.Refused;" : ";";
        code.Line(Fragment.Call($"{result} {method.Name}", $"{method.RequestType} request") + body);
    }

    private void WriteDispatch()
    {
        var locals = new Identifiers("device", "request");
        foreach (CommandMethod method in _methods)
        {
            string request = locals.Local(method.Name);
            code.If(method.IsRequest(request), CarryOut(method, request));
            code.Gap();
        }

        code.Line("return null;");
    }
}
