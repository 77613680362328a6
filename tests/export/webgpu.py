"""Runs a WGSL compute shader with wgpu-py, as shader.c.in runs one in GLSL. Making the module
validates it. Without the second argument, it stops there."""

import sys
from pathlib import Path

import wgpu

device = wgpu.gpu.request_adapter_sync(force_fallback_adapter=True).request_device_sync()
module = device.create_shader_module(code=Path(sys.argv[1]).read_text())
if len(sys.argv) > 2:
    data = sys.stdin.buffer.read()
    usage = wgpu.BufferUsage.STORAGE | wgpu.BufferUsage.COPY_SRC
    buffers = [device.create_buffer_with_data(data=data, usage=usage),
               device.create_buffer(size=len(data) * int(sys.argv[2]), usage=usage)]
    pipeline = device.create_compute_pipeline(layout="auto", compute={"module": module})
    entries = [{"binding": i, "resource": {"buffer": buffer}} for i, buffer in enumerate(buffers)]
    encoder = device.create_command_encoder()
    step = encoder.begin_compute_pass()
    step.set_pipeline(pipeline)
    step.set_bind_group(0, device.create_bind_group(layout=pipeline.get_bind_group_layout(0),
                                                    entries=entries))
    step.dispatch_workgroups(len(data) // 4)
    step.end()
    device.queue.submit([encoder.finish()])
    sys.stdout.buffer.write(device.queue.read_buffer(buffers[1]))
