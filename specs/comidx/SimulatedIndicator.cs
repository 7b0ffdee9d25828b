using System.Globalization;
using Trame.Commands;
using Trame.Descriptors;
using Trame.Devices;

namespace Trame.Specs.Comidx;

/// <summary>An IDX indicator on a <see cref="SimulatedScale"/>.</summary>
public sealed class SimulatedIndicator(int station, Model model, TimeProvider time) : ISimulator, IIndicator, IComidxDevice
{
    private const int WeighingNumbers = 1_000_000;

    private static readonly ByteString Refusal = Calls.ToReply(ComidxDescriptors.SetTareCommand, Answer.Refused).Data;

    private readonly SimulatedClock _clock = new(time);
    private readonly Settings _model = new Settings(ComidxProtocol.Descriptor).With("model", model.ToString());
    private ScaleOperator? _operator;

    /// <inheritdoc/>
    public event Action<string>? Displayed;

    /// <inheritdoc/>
    public int Station { get; } = station;

    /// <inheritdoc/>
    public bool IsReady { get; set; } = true;

    /// <summary>The scale, whose load a test can change.</summary>
    public SimulatedScale Scale { get; } = new();

    /// <summary>What the self-tests give.</summary>
    public SelfTest SelfTest { get; set; } =
        new(TestResult.Passed, TestResult.Passed, TestResult.Passed, TestResult.Passed, TestResult.Passed);

    /// <summary>The number of the last weighing.</summary>
    public int WeighingNumber { get; private set; }

    /// <summary>The error code that the display last showed.</summary>
    public IndicatorError? LastError { get; private set; }

    /// <inheritdoc/>
    public IProcedure OpenPort() => new TrailerGuard(new IndicatorProcedure(this, time), new ByteString("\r\n"u8), time);

    string? ISimulator.Observe(string part)
    {
        int shown = Scale.Shown == Shown.Net ? Scale.Net : Scale.Gross;
        return part == "the weight on the display, in kilograms" ? shown.ToString(CultureInfo.InvariantCulture) : null;
    }

    bool ISimulator.Operate(string action)
    {
        _operator ??= new ScaleOperator(Scale);
        return _operator.Operate(action);
    }

    bool IIndicator.Knows(ByteString command)
    {
        if (Identify(command) is { } known)
        {
            return known.IsAvailable(_model);
        }

        // A write whose value is malformed is still a known command: it is acknowledged, then refused.
        if (!AnyWrite.TryDecode(command.Span, out AnyWrite write).IsSuccess)
        {
            return false;
        }

        return write.Time is null || ComidxDescriptors.WriteClockCommand.IsAvailable(_model);
    }

    ByteString? IIndicator.Execute(ByteString command)
    {
        bool awaitsStableLoad = Identify(command) == ComidxDescriptors.WeighCommand && Scale.State == LoadState.Moving;
        if (awaitsStableLoad)
        {
            return default(ByteString?);
        }

        return ComidxDispatcher.Dispatch(this, command.Span)?.Data ?? Refusal;
    }

    void IIndicator.Show(IndicatorError code)
    {
        LastError = code;
        Displayed?.Invoke(FormattableString.Invariant($"----{(int)code} ({code})"));
    }

    Answer IComidxDevice.Zero(ZeroRequest request) => DoneIf(Scale.TryZero());

    Answer IComidxDevice.Tare(TareRequest request) => DoneIf(Scale.State == LoadState.Stable && Scale.TrySetTare(Scale.Gross));

    Answer IComidxDevice.SetTare(SetTareRequest request) => DoneIf(Scale.TrySetTare(request.Tare));

    Answer IComidxDevice.ShowGross(ShowGrossRequest request) => Show(Shown.Gross);

    Answer IComidxDevice.ShowNet(ShowNetRequest request) => Show(Shown.Net);

    SelfTest IComidxDevice.ReadSelfTest(ReadSelfTestRequest request) => SelfTest;

    Answer<Weighing> IComidxDevice.Weigh(WeighRequest request)
    {
        if (Scale.State != LoadState.Stable || Scale.Net < 0)
        {
            return Answer.Refused;
        }

        WeighingNumber = (WeighingNumber + 1) % WeighingNumbers;
        return new Weighing(Scale.Gross, Scale.Tare, Scale.Net, WeighingNumber, _clock.Now);
    }

    Weight IComidxDevice.ReadWeight(ReadWeightRequest request) => Scale.Weight;

    ShortWeight IComidxDevice.ReadShortWeight(ReadShortWeightRequest request) => new(Scale.Gross, Scale.State);

    Answer<Clock> IComidxDevice.ReadClock(ReadClockRequest request) => new Clock(_clock.Now);

    Answer IComidxDevice.WriteClock(WriteClockRequest request)
    {
        _clock.Now = request.Time;
        return Answer.Done;
    }

    WeighingNumber IComidxDevice.ReadNumber(ReadNumberRequest request) => new(WeighingNumber);

    Answer IComidxDevice.WriteNumber(WriteNumberRequest request)
    {
        WeighingNumber = request.Number;
        return Answer.Done;
    }

    private static CommandDescriptor? Identify(ByteString command) => BuiltInProtocols.Comidx.Identify(command);

    private static Answer DoneIf(bool isDone) => isDone ? Answer.Done : Answer.Refused;

    private Answer Show(Shown weight)
    {
        Scale.Shown = weight;
        return Answer.Done;
    }
}
