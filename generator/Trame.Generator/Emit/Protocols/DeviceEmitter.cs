using Trame.Language.Model;

namespace Trame.Generator.Emit.Protocols;

/// <summary>Writes the interface that a device implements, and the dispatcher between bytes and that interface.</summary>
internal sealed class DeviceEmitter(CodeWriter code, ProtocolModel model, ShortNames names)
{
    private readonly List<CommandMethod> _methods = [.. model.Commands.Select(command => new CommandMethod(command, model, names))];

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
            if (!model.HasCustomProcedure)
            {
                WriteSimulate();
            }
        });
    }

    private static Fragment[] CarryOut(CommandMethod method, string request, Identifiers locals)
    {
        Fragment call = Fragment.Call($"device.{method.Name}", request);
        if (method.ResultType is null)
        {
            return [call + ";", "return Commands::Reply.None;"];
        }

        if (method.ChoiceName is not null)
        {
            string result = locals.Local(method.Name + "Result");
            Fragment reply = Fragment.Call("return Commands::Calls.ToReply", method.Descriptor, $"{result}.Message", $"{result}.IsRefused");
            return [$"var {result} = " + call + ";", reply + ";"];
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

    private void WriteSimulate()
    {
        var settings = new SettingParameters(model, names, "device", "time", "request");
        code.Summary("Puts a device behind the protocol's procedure, to be served on a link or judged.");
        code.ParameterDoc("device", "What carries out the commands.");
        code.ParameterDoc("time", "Its clock; by default the system's.");
        settings.WriteDocs(code);
        code.MarkGenerated();
        string[] parameters = [$"{names.OfOwn(names.Own.Device)} device", "System::TimeProvider? time = null", .. settings.Declarations];
        Fragment signature = Fragment.Call("public static Trame::Devices.DeviceSimulator Simulate", parameters);
        Fragment simulator = Fragment.Call("new", settings.Settings, "request => Dispatch(device, request.Span)", "time");
        code.Line(Fragment.Spaced(signature + " =>", simulator + ";"));
    }

    private void WriteDispatch()
    {
        var locals = new Identifiers("device", "request");
        foreach (CommandMethod method in _methods)
        {
            string request = locals.Local(method.Name);
            code.If(method.IsRequest(request), CarryOut(method, request, locals));
            code.Gap();
        }

        code.Line("return null;");
    }
}
